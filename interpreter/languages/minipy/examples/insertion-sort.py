v = list()
v.append(7)
v.append(2)
v.append(9)
v.append(4)
i = 1
while i < 4:
    item = v[i]
    j = i
    while j > 0 and v[j - 1] > item:
        v[j] = v[j - 1]
        j = j - 1
    v[j] = item
    i = i + 1
i = 0
while i < 4:
    print(v[i])
    i = i + 1
