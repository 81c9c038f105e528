/* What the values of language and notation files may be. */
#ifndef NOTATION_VALIDATE_H
#define NOTATION_VALIDATE_H

#include "grammar/recipe.h"
#include "notation/settings.h"

/* Whether a user's setting may take the place of the built-in one. Reports why not. */
bool validate_setting(Report *report, const Settings *builtin, const Setting *setting);

/* The recipe that the settings describe. Reports one that would not reach Chomsky form. */
Recipe validate_recipe(Report *report, const Settings *settings);

#endif
