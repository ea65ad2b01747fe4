n = 3000
a = list()
b = list()
above = list()
seed = 7
i = 0
while i <= n:
    seed = seed * 75 + 74
    seed = seed - seed // 65537 * 65537
    a.append(seed // 16385)
    b.append(seed - seed // 4 * 4)
    above.append(i)
    i = i + 1
i = 1
while i <= n:
    corner = above[0]
    above[0] = i
    j = 1
    while j <= n:
        best = corner
        if a[i] != b[j]:
            best = best + 1
        corner = above[j]
        if corner + 1 < best:
            best = corner + 1
        if above[j - 1] + 1 < best:
            best = above[j - 1] + 1
        above[j] = best
        j = j + 1
    i = i + 1
print(above[n])
