#include "common/lv-palette.h"

#include <adwaita.h>

#include "host/lv-installation.h"

static const struct
{
  const char *style;
  const char *css_class;
} categories[LV_N_CATEGORIES] = {
  [LV_CATEGORY_KEYWORD] = { "def:keyword", "category-keyword" },
  [LV_CATEGORY_NAME] = { "def:identifier", "category-name" },
  [LV_CATEGORY_NUMBER] = { "def:number", "category-number" },
  [LV_CATEGORY_STRING] = { "def:string", "category-string" },
  [LV_CATEGORY_BOOLEAN] = { "def:boolean", "category-boolean" },
  [LV_CATEGORY_OPERATOR] = { "def:operator", "category-operator" },
  [LV_CATEGORY_FUNCTION] = { "def:function", "category-function" },
  [LV_CATEGORY_PUNCTUATION] = { "text", "category-punctuation" },
  [LV_CATEGORY_COMMENT] = { "def:comment", "category-comment" },
  [LV_CATEGORY_LAYOUT] = { "lavagna:layout", "category-layout" },
  [LV_CATEGORY_ERROR] = { "def:error", "category-error" },
};

/* A style scheme with its colours parsed, since the diagram asks for one at every node it draws. */
typedef struct
{
  GtkSourceStyleScheme *scheme;
  GdkRGBA colours[LV_N_CATEGORIES];
} Variant;

static const char *const scheme_ids[] = {
  "lavagna-light",
  "lavagna-light-contrast",
  "lavagna-dark",
  "lavagna-dark-contrast",
};

GdkRGBA
lv_palette_style_colour (GtkSourceStyleScheme *scheme, const char *style)
{
  g_autofree char *foreground = NULL;
  GdkRGBA colour;

  g_object_get (gtk_source_style_scheme_get_style (scheme, style), "foreground", &foreground, NULL);
  gdk_rgba_parse (&colour, foreground);
  return colour;
}

static Variant *
load_variants (void)
{
  g_autoptr (GtkSourceStyleSchemeManager) manager = gtk_source_style_scheme_manager_new ();
  g_autofree char *folder = lv_installation_folder (LV_FOLDER_LANGUAGES);
  const char *path[] = { folder, NULL };
  Variant *variants = g_new (Variant, G_N_ELEMENTS (scheme_ids));

  gtk_source_style_scheme_manager_set_search_path (manager, path);
  for (guint i = 0; i < G_N_ELEMENTS (scheme_ids); i++)
    {
      GtkSourceStyleScheme *scheme =
          gtk_source_style_scheme_manager_get_scheme (manager, scheme_ids[i]);

      if (scheme == NULL)
        g_error ("Lavagna is not installed properly: %s lacks %s.xml", folder, scheme_ids[i]);
      variants[i].scheme = g_object_ref (scheme);
      for (LvCategory category = 0; category < LV_N_CATEGORIES; category++)
        variants[i].colours[category] =
            lv_palette_style_colour (scheme, categories[category].style);
    }
  return variants;
}

static const Variant *
get_variant (gboolean dark, gboolean high_contrast)
{
  static Variant *variants;

  if (g_once_init_enter (&variants))
    g_once_init_leave (&variants, load_variants ());
  return &variants[(dark ? 2 : 0) + (high_contrast ? 1 : 0)];
}

GdkRGBA
lv_palette_colour (LvCategory category, gboolean dark, gboolean high_contrast)
{
  return get_variant (dark, high_contrast)->colours[category];
}

gboolean
lv_palette_wants_contrast (GtkWidget *widget)
{
  GtkRoot *root = gtk_widget_get_root (widget);

  return adw_style_manager_get_high_contrast (adw_style_manager_get_default ())
         || (root != NULL && gtk_widget_has_css_class (GTK_WIDGET (root), "presentation"));
}

GtkSourceStyleScheme *
lv_palette_scheme_for (GtkWidget *widget)
{
  gboolean dark = adw_style_manager_get_dark (adw_style_manager_get_default ());

  return get_variant (dark, lv_palette_wants_contrast (widget))->scheme;
}

const char *
lv_palette_style (LvCategory category)
{
  return categories[category].style;
}

const char *
lv_palette_css_class (LvCategory category)
{
  return categories[category].css_class;
}

static void
append_rules (GString *css, const char *ancestor, const Variant *variant)
{
  for (LvCategory category = 0; category < LV_N_CATEGORIES; category++)
    {
      g_autofree char *colour = gdk_rgba_to_string (&variant->colours[category]);

      g_string_append_printf (css, "%s .%s { color: %s; }\n", ancestor,
                              categories[category].css_class, colour);
    }
}

static void
define_classes (GtkCssProvider *provider)
{
  AdwStyleManager *style = adw_style_manager_get_default ();
  gboolean dark = adw_style_manager_get_dark (style);
  g_autoptr (GString) css = g_string_new (NULL);

  append_rules (css, "", get_variant (dark, adw_style_manager_get_high_contrast (style)));
  append_rules (css, ".presentation", get_variant (dark, TRUE));
  gtk_css_provider_load_from_data (provider, css->str, -1);
}

void
lv_palette_install (void)
{
  AdwStyleManager *style = adw_style_manager_get_default ();
  g_autoptr (GtkCssProvider) provider = gtk_css_provider_new ();

  define_classes (provider);
  gtk_style_context_add_provider_for_display (gdk_display_get_default (),
                                              GTK_STYLE_PROVIDER (provider),
                                              GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
  g_signal_connect_object (style, "notify::dark", G_CALLBACK (define_classes), provider,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (style, "notify::high-contrast", G_CALLBACK (define_classes), provider,
                           G_CONNECT_SWAPPED);
}
