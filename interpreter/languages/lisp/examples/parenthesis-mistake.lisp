(BLOCK
  (SET side 6)
  (SET area (MUL side side)
  (PRINT area))
