(BLOCK
  (INPUT a)
  (INPUT b)
  (IF (GT a b)
    (PRINT a)
    (PRINT b)))
