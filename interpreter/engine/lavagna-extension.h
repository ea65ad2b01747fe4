/* The interface between Lavagna and an extension, which adds one function or one statement to a
 * language. It needs nothing but the C library.
 *
 * An extension must give the same result whenever it gets the same argument, because stepping
 * backwards runs it again. It may be called from any thread. */
#ifndef LAVAGNA_EXTENSION_H
#define LAVAGNA_EXTENSION_H

#include <stdint.h>

/* Lavagna loads modules built for this version or an earlier one. */
#define LAVAGNA_EXTENSION_ABI 1

typedef enum
{
  LAVAGNA_NOTHING, /* the argument of a statement that was written without one */
  LAVAGNA_INTEGER,
  LAVAGNA_BOOLEAN,
  LAVAGNA_STRING,
} LavagnaType;

typedef struct
{
  LavagnaType type;
  int32_t integer;    /* an integer's value; 0 or 1 for a boolean */
  const char *string; /* a string's text in UTF-8, valid until the call returns */
} LavagnaValue;

/* One call of an extension, and what it can do. Lavagna copies every text it is given. */
typedef struct LavagnaCall LavagnaCall;

struct LavagnaCall
{
  LavagnaValue argument;

  /* A function ends by calling one of these three, or `fail`. */
  void (*return_integer) (LavagnaCall *call, int32_t value);
  void (*return_boolean) (LavagnaCall *call, int value);
  void (*return_string) (LavagnaCall *call, const char *text);

  /* Writes `text`, and no line ending of its own, to the program's output. */
  void (*print) (LavagnaCall *call, const char *text);

  /* Makes the call a runtime error. The format is printf's. */
  void (*fail) (LavagnaCall *call, const char *format, ...) __attribute__ ((format (printf, 2, 3)));
};

typedef enum
{
  LAVAGNA_FUNCTION,  /* NAME operand, within an expression */
  LAVAGNA_STATEMENT, /* NAME, or NAME expression */
} LavagnaKind;

typedef struct LavagnaExtension
{
  uint32_t abi; /* LAVAGNA_EXTENSION_ABI */
  LavagnaKind kind;
  const char *name; /* in upper case; the module's file has the same name in lower case */
  void (*run) (LavagnaCall *call);
} LavagnaExtension;

/* Each module defines this, once. */
extern __attribute__ ((visibility ("default"))) const LavagnaExtension lavagna_extension;

#endif
