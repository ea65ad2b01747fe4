n = 0
while True:
    n = n + 1
    if n // 2 * 2 == n:
        continue
    if n > 7:
        break
    print(n)
