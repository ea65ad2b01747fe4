total = 0
i = 0
while i < 10000000:
    even = i // 2 * 2 == i
    if even:
        x = i // 1024
    else:
        x = i > 5000000
    if even:
        total = total + x
    elif x:
        total = total - 4800
    if total > 1000000:
        total = total - 1000000
    i = i + 1
print(total)
