(BLOCK
  (SET d 3)
  (WHILE (AND (GT d 0) (GT (DIV 12 d) 1))
    (BLOCK
      (PRINT (DIV 12 d))
      (SET d (SUB d 1)))))
