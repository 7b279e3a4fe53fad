// SPDX-License-Identifier: GPL-2.0-only
/* The controllers that there are models of. */
#include "core.h"

static const struct lcd_model *const families[] = {
	lcd_st7567_family, lcd_st7539_family, lcd_st7545t_family, lcd_st7571_family,
	lcd_st75161_family,
};

static const struct lcd_model *model_at(unsigned int index)
{
	const struct lcd_model *model;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(families); i++)
		for (model = families[i]; model->compatible; model++)
			if (!index--)
				return model;
	return NULL;
}

const char *lcd_model_name(const struct lcd_model *model)
{
	return strchr(model->compatible, ',') + 1;
}

const char *lcd_chip_name(unsigned int index)
{
	const struct lcd_model *model = model_at(index);

	return model ? lcd_model_name(model) : NULL;
}

const struct lcd_model *lcd_find_model(const char *chip)
{
	const struct lcd_model *model;
	unsigned int i;

	for (i = 0; chip && (model = model_at(i)); i++)
		if (!strcmp(model->compatible, chip) || !strcmp(lcd_model_name(model), chip))
			return model;
	return NULL;
}

bool lcd_reverses_com_by_default(const char *chip)
{
	const struct lcd_model *model = lcd_find_model(chip);

	return model && model->reverses_com_by_default;
}
