local v = {}
for i = 0, 3999 do v[i + 1] = i end
v[1] = 1
local total = 0
for i = 1, #v do
  local a = v[i]
  for j = 1, #v do
    local b = v[j]
    if a == b + 1 then total = total + a * b else total = total - 1 end
  end
end
print((total + 2147483648) % 4294967296 - 2147483648)
