/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel as a DRM card. Only this folder knows DRM. */
#ifndef ST75XX_KMS_H
#define ST75XX_KMS_H

#include "../control/control.h"

struct st75xx_panel *st75xx_kms_alloc(struct device *dev);
int st75xx_kms_register(struct st75xx_panel *panel);
struct dentry *st75xx_kms_debugfs(struct st75xx_panel *panel);
void st75xx_kms_shutdown(struct st75xx_panel *panel);
int st75xx_kms_suspend(struct st75xx_panel *panel);
int st75xx_kms_resume(struct st75xx_panel *panel);

int st75xx_kms_redraw(struct st75xx_panel *panel);
int st75xx_kms_announce_mode(struct st75xx_panel *panel);

#endif
