#include "tokens/lv-lexer-window.h"

void
lv_lexer_window_choose_file (GtkWidget *parent)
{
}
