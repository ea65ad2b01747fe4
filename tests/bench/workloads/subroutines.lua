local light, total = "red", 0
local function change()
  if light == "red" then
    light = "green"
  elseif light == "green" then
    light = "amber"
  else
    light = "red"
  end
end
for _ = 1, 3000 do
  for j = 2000, 1, -1 do
    change()
    if light == "green" then total = (total + j) % 1000003 end
  end
end
print(total)
