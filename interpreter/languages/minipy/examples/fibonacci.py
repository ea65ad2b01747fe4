f = list()
f.append(1)
f.append(1)
i = 2
while i < 10:
    f.append(f[i - 1] + f[i - 2])
    i = i + 1
print(f[9])
