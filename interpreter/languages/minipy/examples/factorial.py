n = 5
r = 1
i = 2
while i <= n:
    r = r * i
    i = i + 1
print(r)
