local n, seed = 3000, 7
local a, b, above = {}, {}, {}
for i = 0, n do
  seed = (seed * 75 + 74) % 65537
  a[i], b[i], above[i] = math.floor(seed / 16385), seed % 4, i
end
for i = 1, n do
  local corner = above[0]
  above[0] = i
  for j = 1, n do
    local best = corner
    if a[i] ~= b[j] then best = best + 1 end
    corner = above[j]
    if corner + 1 < best then best = corner + 1 end
    if above[j - 1] + 1 < best then best = above[j - 1] + 1 end
    above[j] = best
  end
end
print(above[n])
