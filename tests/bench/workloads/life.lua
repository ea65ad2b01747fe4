local width, seed, total = 100, 7, 0
local size, cells, counts = width * width, {}, {}
for i = 0, size - 1 do
  seed = (seed * 75 + 74) % 65537
  cells[i], counts[i] = math.floor(seed / 45000), 0
end
for _ = 1, 300 do
  for y = 1, width - 2 do
    for x = 1, width - 2 do
      local at = y * width + x
      local up, down = at - width, at + width
      local near = cells[up - 1] + cells[up] + cells[up + 1] + cells[at - 1] + cells[at + 1]
      counts[at] = near + cells[down - 1] + cells[down] + cells[down + 1]
    end
  end
  for i = 0, size - 1 do
    local count, alive = counts[i], 0
    if count == 3 or count == 2 and cells[i] == 1 then alive = 1 end
    cells[i] = alive
    total = total + alive
  end
end
print(total)
