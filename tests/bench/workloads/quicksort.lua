local n, seed, v = 500000, 1, {}
local function sort(low, high)
  if high <= low then return end
  local pivot, i = v[high], low
  for j = low, high - 1 do
    if v[j] <= pivot then
      v[i], v[j] = v[j], v[i]
      i = i + 1
    end
  end
  v[high], v[i] = v[i], pivot
  sort(low, i - 1)
  sort(i + 1, high)
end
for k = 0, n - 1 do
  seed = seed * 3 + 7
  while seed >= 1000003 do seed = seed - 1000003 end
  v[k] = seed
end
sort(0, n - 1)
print(v[10] + v[250000] + v[499999])
