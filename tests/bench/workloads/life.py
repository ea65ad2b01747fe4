width = 100
size = width * width
cells = list()
counts = list()
seed = 7
i = 0
while i < size:
    seed = seed * 75 + 74
    seed = seed - seed // 65537 * 65537
    cells.append(seed // 45000)
    counts.append(0)
    i = i + 1
total = 0
turn = 0
while turn < 300:
    y = 1
    while y < width - 1:
        x = 1
        while x < width - 1:
            at = y * width + x
            up = at - width
            down = at + width
            near = cells[up - 1] + cells[up] + cells[up + 1] + cells[at - 1] + cells[at + 1]
            counts[at] = near + cells[down - 1] + cells[down] + cells[down + 1]
            x = x + 1
        y = y + 1
    i = 0
    while i < size:
        count = counts[i]
        alive = 0
        if count == 3 or count == 2 and cells[i] == 1:
            alive = 1
        cells[i] = alive
        total = total + alive
        i = i + 1
    turn = turn + 1
print(total)
