(BLOCK
  (SET i 0)
  (WHILE (LT i 3000000)
    (BLOCK
      (PRINT (MUL i 7))
      (SET i (ADD i 1)))))
