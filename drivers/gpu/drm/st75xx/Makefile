# SPDX-License-Identifier: GPL-2.0-only

st75xx-y := drv.o \
	    attributes/debugfs.o attributes/drive.o attributes/geometry.o \
	    attributes/picture.o attributes/service.o attributes/sysfs.o \
	    properties/drive.o properties/glass.o properties/node.o properties/power.o \
	    properties/read.o \
	    control/flush.o control/geometry.o control/power.o control/readback.o \
	    control/restore.o control/state.o control/status.o control/trim.o \
	    chips/choices.o chips/vop.o \
	    picture/pack.o picture/plan_pointer.o picture/plan_window.o picture/scroll.o \
	    picture/shadow.o \
	    bus/driver.o bus/io.o bus/link.o bus/parallel.o
st75xx-$(CONFIG_SPI_MASTER) += bus/spi.o
st75xx-$(if $(CONFIG_I2C),y) += bus/i2c.o

st75xx-y += kms/card.o kms/compat_vblank.o kms/connector.o kms/pipe.o kms/plane.o kms/vblank.o
st75xx-$(CONFIG_DRM_FBDEV_EMULATION) += kms/compat_fbdev.o kms/fbdev.o

st7539-drm-y := chips/st7539.o
st7545-drm-y := chips/st7545.o
st7567-drm-y := chips/st7567.o
st7571-drm-y := chips/st7571.o
st75161-drm-y := chips/st75161.o

obj-$(CONFIG_DRM_ST75XX) += st75xx.o
obj-$(CONFIG_DRM_ST75XX_ST7539) += st7539-drm.o
obj-$(CONFIG_DRM_ST75XX_ST7545) += st7545-drm.o
obj-$(CONFIG_DRM_ST75XX_ST7567) += st7567-drm.o
obj-$(CONFIG_DRM_ST75XX_ST7571) += st7571-drm.o
obj-$(CONFIG_DRM_ST75XX_ST75161) += st75161-drm.o
obj-$(CONFIG_DRM_ST75XX_KUNIT_TEST) += tests/
