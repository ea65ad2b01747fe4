v = list()
v.append(4)
v.append(8)
i = 0
while i < 2 and v[i] != 5:
    i = i + 1
print(i < 2)
