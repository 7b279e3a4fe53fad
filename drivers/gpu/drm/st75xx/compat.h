/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Everything that differs between the kernels from 6.1 on. Stable kernels have
 * backports, so features are tested where the preprocessor can see them.
 */
#ifndef ST75XX_COMPAT_H
#define ST75XX_COMPAT_H

#include <linux/export.h>
#include <linux/gpio/consumer.h>
#include <linux/hrtimer.h>
#include <linux/mm_types.h>
#include <linux/version.h>

#include <drm/drm_drv.h>

#define ST75XX_KERNEL_SINCE(major, minor) (LINUX_VERSION_CODE >= KERNEL_VERSION(major, minor, 0))

#if ST75XX_KERNEL_SINCE(6, 12)
#include <linux/unaligned.h>
#else
#include <asm/unaligned.h>
#endif

/* Since 6.13 the driver's table has the fbdev's probe. kms/compat_fbdev.c does without. */
#if ST75XX_KERNEL_SINCE(6, 13)
#include <drm/drm_fbdev_shmem.h>
#define ST75XX_DRM_HAS_FBDEV_PROBE	1
#define ST75XX_FBDEV_OPS(probe) \
	.fbdev_probe = PTR_IF(IS_ENABLED(CONFIG_DRM_FBDEV_EMULATION), probe)
#else
#define ST75XX_DRM_HAS_FBDEV_PROBE	0
#define ST75XX_FBDEV_OPS(probe)		.date = "0"
#endif

#if ST75XX_KERNEL_SINCE(6, 14)
#include <drm/clients/drm_client_setup.h>
#elif ST75XX_KERNEL_SINCE(6, 13)
#include <drm/drm_client_setup.h>
#endif

/* Before 6.15, deferred I/O claims a page that is mapped, and keeps one that was only read. */
static inline void st75xx_fb_disown_page(struct page *page)
{
#if !ST75XX_KERNEL_SINCE(6, 15)
	page->mapping = NULL;
#endif
}

#if ST75XX_KERNEL_SINCE(6, 3)
#define st75xx_fb_helper_prepare			drm_fb_helper_prepare
#define st75xx_fb_helper_configure(helper, bits)	drm_fb_helper_initial_config(helper)
#else
#define st75xx_fb_helper_prepare(drm, helper, bits, funcs) drm_fb_helper_prepare(drm, helper, funcs)
#define st75xx_fb_helper_configure			drm_fb_helper_initial_config
#endif

#if ST75XX_KERNEL_SINCE(6, 2)
#define st75xx_fb_info(helper)	((helper)->info)
#else
#define st75xx_fb_info(helper)	((helper)->fbdev)
#endif

/* Where DRM has no vblank timer, kms/compat_vblank.c stands in. */
#define ST75XX_DRM_HAS_VBLANK_TIMER	ST75XX_KERNEL_SINCE(6, 19)

#if ST75XX_KERNEL_SINCE(6, 13)
#define st75xx_hrtimer_setup	hrtimer_setup
#else
static inline void st75xx_hrtimer_setup(struct hrtimer *timer,
					enum hrtimer_restart (*function)(struct hrtimer *),
					clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}
#endif

#if ST75XX_KERNEL_SINCE(6, 3)
#define st75xx_i2c_probe_member	probe
#else
#define st75xx_i2c_probe_member	probe_new
#endif

#if ST75XX_KERNEL_SINCE(7, 2)
#define st75xx_commit			drm_atomic_commit
#define st75xx_platform_driver_register	__platform_driver_register
#else
#define st75xx_commit			drm_atomic_state
#define st75xx_platform_driver_register(driver, owner, name) \
	__platform_driver_register(driver, owner)
#endif

/* gpiod_set_value_cansleep() once returned nothing. Expanders report errors since 6.17. */
static inline int st75xx_gpio_set(struct gpio_desc *gpio, bool value)
{
	unsigned long values = value;

	return gpio ? gpiod_set_array_value_cansleep(1, &gpio, NULL, &values) : 0;
}

/* The kernel's own macro for this has changed its form, and is missing from early 6.1. */
#if IS_ENABLED(CONFIG_KUNIT)
#define EXPORT_SYMBOL_FOR_ST75XX_TESTS(symbol)	EXPORT_SYMBOL_GPL(symbol)
#else
#define EXPORT_SYMBOL_FOR_ST75XX_TESTS(symbol)
#endif

#endif
