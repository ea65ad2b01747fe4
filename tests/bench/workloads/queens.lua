local n, row, total = 12, 1, 0
local columns, rising, falling, placed = {}, {}, {}, {}
for i = 0, 39 do columns[i], rising[i], falling[i], placed[i] = 0, 0, 0, 0 end
while row > 0 do
  local column = placed[row]
  if column > 0 then
    columns[column], rising[row + column], falling[row - column + n] = 0, 0, 0
  end
  column = column + 1
  while column <= n and (columns[column] == 1 or rising[row + column] == 1
                         or falling[row - column + n] == 1) do
    column = column + 1
  end
  if column > n then
    placed[row] = 0
    row = row - 1
  else
    placed[row] = column
    columns[column], rising[row + column], falling[row - column + n] = 1, 1, 1
    if row == n then total = total + 1 else row = row + 1 end
  end
end
print(total)
