/* The probes of 2025-26. */
#include "languages/lpo/lpo2026/lv-lpo2026.h"

/* clang-format off */
const LvProbe lv_lpo2026_probes[] = {
  { LV_LPO_ON_ASSERT, LV_VALID ("assert «true¦1 == 1»; print 1") },
  { N_ ("Vectors"),
    N_ ("`[e]` is the vector of one element, `@` joins two, and a vector prints as its size."),
    LV_VALID ("print [«1¦true¦1, 2¦[1]»]", "print [1]«@¦ @ [2] @ »[3]", "print 1, [2]") },
  { LV_LPO_ON_LOOPS, LV_VALID ("for (var x in [«1¦true¦1] @ [2¦1] @ [2] @ [3»]) { print x }",
      "var n = 0; for (var x in [1] @ [2]) { n = n + x }; print n") },
  { LV_LPO_ON_LOOP_VARIABLES,
    LV_VALID ("var x = 7; for (var x in [«1¦x + 1»]) { print x }; print x",
      "for (var x in [1] @ [2]) { var «x¦y» = 5; print x }",
      "for (var x in [1] @ [2]) { print x; x = 5 }",
      "var v = [1] @ [2]; for (var x in v) { print x; v = [3] @ [4] }",
      "for (var x in [1]) { print x }; var x = 1") },
  { LV_ON_NESTED_LOOPS,
    LV_VALID ("var v = [1] @ [2]; for (var x in v) { for (var «x¦y» in v) { print x }; print x }") },
  { N_ ("Equal vectors"),
    N_ ("Two vectors are equal if they have the same length and the same items."),
    LV_VALID ("print [1] == [«1¦2»]", "print ([1] @ [2]) == («[1] @ [2]¦[2] @ [1]¦[1] @ [3]»)",
      "print [«1, 2] == [1, 2¦[1]] == [[1]¦[1]] == [[2]»]") },
  { N_ ("Adding vectors"),
    N_ ("`+` adds two vectors item by item, and changes neither."),
    LV_VALID ("for (var x in «[1] + [2]¦([1] @ [2]) + ([10] @ [20])») { print x }",
      "var v = [1]; var w = v + v; print v == [1]") },
  { N_ ("The outer product"),
    N_ ("Item `j` of `a * b` is the vector `a` scaled by item `j` of `b`."),
    LV_VALID ("print [2] * [3] == [[6]]", "print «([1] @ [2]) * [3]¦[3] * ([1] @ [2])»",
      "for (var v in ([1] @ [2]) * ([10] @ [30])) { for (var x in v) { print x } }") },
  { N_ ("Zipping"),
    N_ ("`a ++ b` pairs the items at each position, and `fst` and `snd` undo that."),
    LV_VALID ("for (var x in «[1] ++ [true]¦([1] @ [2]) ++ ([3] @ [4])¦fst [1, 2]¦"
        "snd ([1, 2] @ [3, 4])¦fst [(1, 2), 3]») { print x }") },
  { N_ ("Flattening"),
    N_ ("`!!` is one token, and joins the inner vectors, of one level only."),
    LV_VALID ("print !!«[[1]]¦[[1] @ [2]]¦([[1]] @ [[2]])¦[[[1] @ [2]]]¦!![[[1] @ [2]]]»",
      "print !!([[1] @ [2]] @ [[3] @ [4]]) == [1] @ [2] @ [3] @ [4]") },
  { LV_LPO_ON_SHARING, LV_VALID ("var v = [1]; var w = «v @ [2]¦[2] @ v¦!!([v] @ [v])»; print v") },
  { N_ ("Precedence with vectors"),
    N_ ("From the tightest, the order is the prefix operators, `@`, `*`, `+`, `++` and `==`."),
    LV_VALID ("print «[1] @ [2] * [3]¦[3] * [1] @ [2]¦[1] @ [2] + [3] @ [4]¦[1] ++ [2] + [3]¦"
        "[1] + [2] ++ [3]¦[1] ++ [2] == [1, 2]¦[1] ++ [2] ++ [3] == [(1, 2), 3]¦!![[1]] @ [2]¦"
        "fst [1, 2] @ [3]¦[1] @ [2] ++ [3] @ [4]¦!![[1]] + [2]»") },
  { LV_LPO_ON_ASSERT, LV_WRONG ("«¦print 1; »assert «false¦1»; print 2") },
  { N_ ("Sizes are part of types"),
    N_ ("`+` and `++` need equal sizes, and the static check wants them for `==` and `=` too."),
    LV_WRONG ("print «[1] + ([1] @ [2])¦([1] @ [2]) + [1]¦[1] ++ ([1] @ [2])¦([1] @ [2]) ++ [1]¦"
        "[1] == ([1] @ [2])¦[[1]] @ [[1] @ [2]]¦!![[1] @ [2]] == [1]»",
      "var v = [1]; v = v @ [2]; print v") },
  { N_ ("Types with vectors"),
    N_ ("These operators take vectors of the right items, and never mix one with an integer."),
    LV_WRONG ("print «1 @ [1]¦[1] @ 1¦[1] @ [true]¦1 ++ [1]¦[1] ++ 1¦[1] + 1¦1 + [1]¦[1] * 2¦"
        "2 * [1]¦[true] + [true]¦[1] * [true]¦[true] * [1]¦-[1]¦!![1]¦!!true¦fst [1]¦"
        "[1] == [true]¦[1, 2] @ [1, true]»") },
  { LV_LPO_ON_LOOP_TYPES, LV_WRONG ("for (var x in «1¦(1, 2)») { print 1 }",
      "for (var x in [1]) { «print 1 }; print x¦var y = 1 }; print y¦print !x }»") },
  { LV_ON_MISSING_PARTS, LV_WRONG ("print «[]¦[1¦[1;2]¦[1] @¦[1][0]¦1 in [1]»", "assert",
      "for «(x in [1]) {¦(var x of [1]) {¦var x in [1] {¦(var x in [1])» print x }") },
  { 0 },
};
/* clang-format on */
