i = 0
while i < 3000000:
    print(i * 7)
    i = i + 1
