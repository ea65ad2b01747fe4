(BLOCK
  (SET total 0)
  (SET i 1)
  (WHILE (LT i 1000000)
    (BLOCK
      (SET rest i)
      (SET reversed 0)
      (WHILE (GT rest 0)
        (BLOCK
          (SET reversed (ADD (MUL reversed 10) (SUB rest (MUL (DIV rest 10) 10))))
          (SET rest (DIV rest 10))))
      (IF (GT reversed i) (SET total (ADD total 1)) (SET total (SUB total 2)))
      (SET i (ADD i 1))))
  (PRINT total))
