(BLOCK
  (SET a 84)
  (SET b 60)
  (WHILE (NOT (EQ a b))
    (IF (GT a b)
      (SET a (SUB a b))
      (SET b (SUB b a))))
  (PRINT a))
