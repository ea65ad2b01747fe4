t = 18
if t < 10:
    print(0)
elif t < 25:
    if t == 18:
        print(True)
    print(1)
else:
    print(2)
