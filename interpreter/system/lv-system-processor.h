/* What depends on the processor as well as on the system. */
#pragma once

#include <glib.h>

/* Marks a function to be compiled for AVX2 too, where the loader can choose between the versions.
 * ThreadSanitizer cannot start a program that does so. */
#if defined __x86_64__ && defined __GLIBC__ && !defined __SANITIZE_THREAD__ && !defined __clang__
#define LV_WIDE __attribute__ ((target_clones ("avx2", "default")))
#else
#define LV_WIDE
#endif

/* Whether the engine can write code for this processor, and by whose rules that code must call C.
 */
#if defined __x86_64__ && !defined __ILP32__
#define LV_HAS_NATIVE_CODE TRUE
#else
#define LV_HAS_NATIVE_CODE FALSE
#endif

#ifdef _WIN64
#define LV_CALLS_AS_WINDOWS TRUE
#else
#define LV_CALLS_AS_WINDOWS FALSE
#endif
