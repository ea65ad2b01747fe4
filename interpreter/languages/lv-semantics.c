#include "languages/lv-semantics.h"

static void
clear_component (gpointer data)
{
  LvComponent *component = data;

  g_clear_pointer (&component->entries, g_array_unref);
}

LvConfiguration *
lv_configuration_new (void)
{
  LvConfiguration *configuration = g_new0 (LvConfiguration, 1);

  configuration->texts = g_string_chunk_new (1024);
  configuration->components = g_array_new (FALSE, FALSE, sizeof (LvComponent));
  g_array_set_clear_func (configuration->components, clear_component);
  return configuration;
}

void
lv_configuration_free (LvConfiguration *configuration)
{
  g_array_unref (configuration->components);
  g_string_chunk_free (configuration->texts);
  g_free (configuration);
}

const char *
lv_configuration_text (LvConfiguration *configuration, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_autofree char *text = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  return g_string_chunk_insert (configuration->texts, text);
}

GArray *
lv_configuration_add_table (LvConfiguration *configuration, const char *symbol, const char *title)
{
  LvComponent table = { symbol, title, g_array_new (FALSE, FALSE, sizeof (LvEntry)) };

  g_array_append_val (configuration->components, table);
  return table.entries;
}

static void
append_table (GString *trace, const GArray *entries)
{
  g_string_append_c (trace, '{');
  for (guint i = 0; i < entries->len; i++)
    {
      const LvEntry *entry = &g_array_index (entries, LvEntry, i);

      g_string_append (trace, i > 0 ? ", " : "");
      g_string_append (trace, entry->key);
      if (entry->value != NULL)
        g_string_append_printf (trace, " ↦ %s", entry->value);
    }
  g_string_append_c (trace, '}');
}

void
lv_configuration_append_line (const LvConfiguration *configuration, GString *trace)
{
  g_string_append (trace, configuration->rule != NULL ? "-> ⟨" : "⟨");
  if (configuration->command != NULL)
    g_string_append_printf (trace, "%s, ", configuration->command);
  for (guint i = 0; i < configuration->components->len; i++)
    {
      const LvComponent *component = &g_array_index (configuration->components, LvComponent, i);

      g_string_append (trace, i > 0 ? ", " : "");
      if (component->entries != NULL)
        append_table (trace, component->entries);
      else
        g_string_append (trace, component->value);
    }
  g_string_append (trace, "⟩");
  if (configuration->rule != NULL)
    g_string_append_printf (trace, " [%s]", configuration->rule);
  g_string_append_c (trace, '\n');
}
