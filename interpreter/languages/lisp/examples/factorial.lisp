(BLOCK
  (SET n 5)
  (SET r 1)
  (SET i 2)
  (WHILE (NOT (GT i n))
    (BLOCK
      (SET r (MUL r i))
      (SET i (ADD i 1))))
  (PRINT r))
