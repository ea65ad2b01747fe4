(BLOCK
  (SET n 1729)
  (SET reversed 0)
  (WHILE (GT n 0)
    (BLOCK
      (SET digit (SUB n (MUL (DIV n 10) 10)))
      (SET reversed (ADD (MUL reversed 10) digit))
      (SET n (DIV n 10))))
  (PRINT reversed))
