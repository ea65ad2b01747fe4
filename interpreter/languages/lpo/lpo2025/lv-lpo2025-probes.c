/* The probes of 2024-25. */
#include "languages/lpo/lpo2025/lv-lpo2025.h"

/* clang-format off */
const LvProbe lv_lpo2025_probes[] = {
  { LV_LPO_ON_ASSERT, LV_VALID ("assert «true¦1 == 1»; print 1") },
  { LV_ON_WHILE, LV_VALID ("while (false) { print 1 }; print 2",
      "var i = 0; while (!(i == 3)) { i = i + 1«¦; print i» }; print i") },
  { N_ ("The scope of a pass"),
    N_ ("Each pass of a loop has a fresh scope, which the condition does not see."),
    LV_VALID ("var i = 0; while (!(i == 2)) { i = i + 1; var «x¦i» = 2 }; print i",
      "var b = true; while (b) { b = false; var x = 1 }; var x = 2") },
  { LV_ON_NESTED_LOOPS,
    LV_VALID ("var i = 0; while (!(i == 2)) { i = i + 1; var j = 0; while (!(j == 2)) { "
        "j = j + 1; print j } }") },
  { N_ ("Sets"),
    N_ ("`{e}` is the set of one element, which prints as its size, and `#` gives that size."),
    LV_VALID ("print «¦#»{«1¦true¦1, 2¦{1}»}", "print 1, {2}") },
  { N_ ("Union"),
    N_ ("`a ++ b` has each element of either side, once."),
    LV_VALID ("print {1} ++ {«2¦1¦2} ++ {1»}", "print {1, 2} ++ {1, «2¦3»}", "print {1}++{2}",
      "print {{1} ++ {2}} ++ {«{2} ++ {1}¦{1} ++ {3}»}") },
  { N_ ("Difference"),
    N_ ("The difference has the elements of the left side that the right one lacks."),
    LV_VALID ("print {1} \\ {«1¦2»}", "print ({1} ++ {2}) \\ {«1¦3»}",
      "print {1} \\ ({2} ++ {«1¦3»})", "print {1, 2} \\ {1, 2}") },
  { N_ ("Membership"),
    N_ ("`e in s` is true if an element of `s` equals `e` by value."),
    LV_VALID ("print «1¦2¦1000» in {«2¦1000»}", "print (1, 2) in {1, «2¦3»}",
      "print {1} in {{«1¦2»}}", "print 1 in ({1} \\ {1})") },
  { LV_LPO_ON_SHARING, LV_VALID ("var s = {1}; var t = «s ++ {2}¦{2} ++ s¦s \\ {1}»; print s",
      "var s = {1}; var t = s; s = s ++ {2}; print t") },
  { N_ ("Equal sets"),
    N_ ("Two sets are equal if they have the same elements, however they were built."),
    LV_VALID ("print {1} == «{1}¦{2}¦({1} ++ {2})»", "print ({1} ++ {2}) == «({2} ++ {1})¦{1}»",
      "print ({1} \\ {1}) == ({2} \\ {2})", "print {{1}} == {{«1¦2»}}") },
  { N_ ("Precedence with sets"),
    N_ ("From the tightest, the order is `#`, arithmetic, union and difference alike, `in` and "
        "`==`."),
    LV_VALID ("print «{1} ++ {2} \\ {1}¦{1} \\ {1} ++ {1}¦{1} \\ {1} \\ {1}¦#{1} + 1¦2 * #{1}¦"
        "1 + 1 in {2}¦2 in {1} ++ {2}¦1 in {1} \\ {1}¦1 in {1} == true¦true == 1 in {1}¦"
        "1 in {1} in {true}¦!true in {true}¦{1} ++ {1} == {1}¦true && 1 in {1}»") },
  { N_ ("The image of a set"),
    N_ ("`{for x in s | e}` has each value that `e` takes, once, and `x` is seen only in `e`."),
    LV_VALID ("print {for x in {1} ++ {2} | «x¦0¦x == 1¦x, x¦{for y in {x} | x + y}»}",
      "print {for x in {1} | x + 1} == {2}", "print {for x in {1} \\ {1} | x}",
      "var x = «7¦{1}»; var s = {for x in «{1}¦{x}» | x}; print x",
      "var s = {for x in {1} | x}; var x = 2") },
  { LV_LPO_ON_ASSERT, LV_WRONG ("«¦print 1; »assert «false¦1»; print 2") },
  { LV_ON_CONDITION_TYPES, LV_WRONG ("while («0¦{true}») { print 1 }") },
  { N_ ("Types with sets"),
    N_ ("These operators take sets, and the static check wants one type for all the elements."),
    LV_WRONG ("print «#1¦1 ++ {1}¦{1} ++ 1¦1 \\ {1}¦{1} \\ 1¦1 in 1¦{1} ++ {true}¦{1} \\ {true}¦"
        "true in {1}¦{1} == {true}¦{1} + {1}¦{{1}} ++ {{true}}¦{for x in 1 | x}¦"
        "{for x in {1} | !x}¦{for x in {1} | true} ++ {1}¦{for x in {1} | x}, x»",
      "var s = {1}; s = {true}; print s") },
  { LV_ON_MISSING_PARTS,
    LV_WRONG ("print «{}¦{1¦#¦1 in¦{1} ++¦{for x in {1}}¦{for x {1} | x}¦{for var x in {1} | x}»",
      "«assert¦while false { print 1 }¦while (false) print 1¦for x in {1} { print x }»") },
  { 0 },
};
/* clang-format on */
