v = list()
v.append(10)
v.append(20)
i = 0
while i <= 2:
    print(v[i])
    i = i + 1
