total = 0
i = 1
while i < 1000000:
    rest = i
    mirror = 0
    while rest > 0:
        mirror = mirror * 10 + (rest - rest // 10 * 10)
        rest = rest // 10
    if mirror > i:
        total = total + 1
    else:
        total = total - 2
    i = i + 1
print(total)
