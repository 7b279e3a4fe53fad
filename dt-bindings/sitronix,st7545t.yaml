# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/sitronix,st7545t.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Sitronix ST7545T and NXP PCD8544 LCD Controllers

maintainers:
  - The st75xx project <st75xx@project.invalid>

description:
  Monochrome controllers. The ST7545T has 102x65 pixels and a row of icons, and the
  PCD8544 has 84x48 pixels and 4-line SPI only. No command mirrors the picture, so a
  reverse direction is left to the host, which mirrors within the glass.

properties:
  compatible:
    enum:
      - nxp,pcd8544
      - sitronix,st7545t

  panel-timing:
    type: object
    additionalProperties: true
    properties:
      hactive:
        minimum: 1
        maximum: 102
      vactive:
        minimum: 1
        maximum: 66

  sitronix,column-offset:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The first RAM column on the glass.
    maximum: 101

  sitronix,row-offset:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The first RAM row on the glass.
    maximum: 64

  sitronix,duty:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The number of multiplexed rows, without the icon row.
    enum: [48, 65]

  sitronix,bias:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      N of the bias ratio 1/N that the glass is made for. The default is 9 on the
      ST7545T and 8 on the PCD8544.
    minimum: 4
    maximum: 11

  sitronix,vop-microvolt:
    description: The default is 8.64 V on the ST7545T and 6.9 V on the PCD8544.
    minimum: 6000000
    maximum: 10560000

  sitronix,read-back:
    type: boolean
    description: The wiring lets the host read from the controller.

required:
  - compatible

dependencies:
  sitronix,read-back: [data-gpios]

allOf:
  - $ref: sitronix,st75xx-common.yaml#

  - if:
      not:
        required:
          - sitronix,icon-row
    then:
      properties:
        panel-timing:
          properties:
            vactive:
              maximum: 65

  - if:
      properties:
        compatible:
          contains:
            const: nxp,pcd8544
    then:
      properties:
        data-gpios: false
        panel-timing:
          properties:
            hactive:
              maximum: 84
            vactive:
              maximum: 48
        sitronix,column-offset:
          maximum: 83
        sitronix,duty:
          const: 48
        sitronix,icon-row: false
        sitronix,row-offset:
          maximum: 47
        sitronix,vop-microvolt:
          maximum: 8448000
      required:
        - dc-gpios
        - reset-gpios
    else:
      properties:
        sitronix,duty:
          const: 65
        sitronix,vop-microvolt:
          minimum: 6780000

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "sitronix,st7545t";
        data-gpios = <&gpio 0 GPIO_ACTIVE_HIGH>, <&gpio 1 GPIO_ACTIVE_HIGH>,
                     <&gpio 2 GPIO_ACTIVE_HIGH>, <&gpio 3 GPIO_ACTIVE_HIGH>,
                     <&gpio 4 GPIO_ACTIVE_HIGH>, <&gpio 5 GPIO_ACTIVE_HIGH>,
                     <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 7 GPIO_ACTIVE_HIGH>;
        dc-gpios = <&gpio 8 GPIO_ACTIVE_HIGH>;
        wr-gpios = <&gpio 9 GPIO_ACTIVE_LOW>;
        rd-gpios = <&gpio 10 GPIO_ACTIVE_LOW>;
        cs-gpios = <&gpio 11 GPIO_ACTIVE_LOW>;
        reset-gpios = <&gpio 12 GPIO_ACTIVE_LOW>;
        sitronix,read-back;
        sitronix,bias = <11>;

        panel-timing {
            hactive = <96>;
            vactive = <64>;
            clock-frequency = <0>;
            hfront-porch = <0>;
            hback-porch = <0>;
            hsync-len = <0>;
            vfront-porch = <0>;
            vback-porch = <0>;
            vsync-len = <0>;
        };
    };
