/* The probes of 2022-23. */
#include "languages/lpo/lpo2023/lv-lpo2023.h"

/* clang-format off */
const LvProbe lv_lpo2023_probes[] = {
  { N_ ("Vectors"),
    N_ ("`[i;n]` has `n` items, all 0 but for a 1 at index `i`, counting from 0."),
    LV_VALID ("print [«0;1¦0;3¦1;3¦2;3¦1 + 1;2 * 2»]") },
  { N_ ("Adding vectors"),
    N_ ("`+` adds two vectors item by item, and changes neither."),
    LV_VALID ("print [0;2] + [«0¦1»;2]", "var v = [0;2]; var w = v + v; print «v¦w»") },
  { N_ ("Scaling a vector"),
    N_ ("`*` scales a vector by an integer on either side, and leaves the old one as it was."),
    LV_VALID ("print «3 * [1;2]¦[1;2] * 3¦-1 * [0;2]¦2 * [0;2] + 3 * [1;2]»",
      "var v = [0;2]; var w = «3 * v¦v * 3»; print v") },
  { N_ ("The dot product"),
    N_ ("`*` on two vectors is the sum of the products of their items."),
    LV_VALID ("print «[0;2] * [0;2]¦[0;2] * [1;2]¦[2;3] * [2;3] + 1¦(2 * [0;2] + 3 * [1;2]) * "
        "(5 * [0;2] + [1;2])»") },
  { N_ ("Equal vectors"),
    N_ ("Two vectors are equal if they have the same length and the same items."),
    LV_VALID ("print [0;2] == «[0;2]¦[1;2]¦[0;3]¦[0;1]¦[0;2] + [1;2]»",
      "print (1, [0;2]) == (1, [0;2])") },
  { LV_LPO_ON_LOOPS,
    LV_VALID ("foreach x in [«0;1¦0;3¦2;3»] { print x }",
      "var n = 0; foreach x in [0;3] { n = n + 1 }; print n") },
  { LV_LPO_ON_LOOP_VARIABLES,
    LV_VALID ("var x = 7; foreach x in [0;2] { print x }; print x",
      "var x = [0;2]; foreach x in x { print x }",
      "foreach x in [0;2] { var «x¦y» = 5; print x }", "foreach x in [0;2] { print x; x = 5 }",
      "var v = [0;2]; foreach x in v { print x; v = [1;2] }") },
  { LV_ON_NESTED_LOOPS,
    LV_VALID ("foreach x in [0;2] { foreach «x¦y» in [0;2] { print x }; print x }") },
  { LV_ON_SHORT_CIRCUITS, LV_VALID ("print false && [2;1] == [0;1]") },
  { LV_ON_BOUNDS, LV_WRONG ("print [«2;2¦3;2¦-1;2¦0;0¦0;-1»]") },
  { N_ ("Vectors of different lengths"),
    N_ ("Adding or multiplying vectors of different lengths is an error."),
    LV_WRONG ("print «[0;2] + [0;3]¦[0;3] + [0;2]¦[0;2] * [0;3]¦[0;3] * [0;2]»") },
  { N_ ("Types with vectors"),
    N_ ("An index and a length are integers, and only `*` takes an integer with a vector."),
    LV_WRONG ("print «[true;2]¦[0;true]¦[0;2] + 1¦1 + [0;2]¦[0;2] * true¦true * [0;2]¦-[0;2]¦fst "
        "[0;2]¦[0;2] == 1¦[0;2] * [0;2] + [0;2]»") },
  { LV_LPO_ON_LOOP_TYPES,
    LV_WRONG ("foreach x in «1¦(1, 2)» { print 1 }", "foreach x in [0;2] { print 1 }; print x",
      "foreach x in [0;2] { var y = 1 }; print y", "foreach x in [0;2] { print !x }") },
  { LV_ON_MISSING_PARTS,
    LV_WRONG ("«print [1]¦print []¦print [0;1¦print [0;1;2]¦foreach x [0;1] { print x "
        "}¦foreach x in [0;1] print x»") },
  { 0 },
};
/* clang-format on */
