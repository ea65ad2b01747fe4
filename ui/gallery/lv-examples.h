/* The example programs. The table stands beside them, in data/examples. */
#pragma once

typedef struct
{
  const char *language; /* its id, which also names the folder of the resource */
  const char *filename;
  const char *title; /* this and the note are marked with N_ () */
  const char *note;  /* what to watch for */
} LvExample;

/* Ends with an entry that is all zeros. */
extern const LvExample lv_examples[];

/* The one that a new user finds open: it is short and needs no input. */
extern const LvExample *const lv_first_example;
