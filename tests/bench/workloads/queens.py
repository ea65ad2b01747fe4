n = 12
columns = list()
rising = list()
falling = list()
placed = list()
i = 0
while i < 40:
    columns.append(0)
    rising.append(0)
    falling.append(0)
    placed.append(0)
    i = i + 1
row = 1
total = 0
while row > 0:
    column = placed[row]
    if column > 0:
        columns[column] = 0
        rising[row + column] = 0
        falling[row - column + n] = 0
    column = column + 1
    while column <= n and (columns[column] == 1 or rising[row + column] == 1 or falling[row - column + n] == 1):
        column = column + 1
    if column > n:
        placed[row] = 0
        row = row - 1
    else:
        placed[row] = column
        columns[column] = 1
        rising[row + column] = 1
        falling[row - column + n] = 1
        if row == n:
            total = total + 1
        else:
            row = row + 1
print(total)
