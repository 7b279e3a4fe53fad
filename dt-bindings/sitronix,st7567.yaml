# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/sitronix,st7567.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Sitronix ST7567 LCD Controller and its Relatives

maintainers:
  - The st75xx project <st75xx@project.invalid>

description:
  Monochrome controllers for up to 132x64 pixels and a row of icons. The ST7567A
  adds commands for the duty, the frame rate and more biases. The ST7565 and the
  UC1701x have neither I2C nor 3-line SPI. sitronix,st7567 has the widest limits of
  the family, so the other chips should have their own names.

properties:
  compatible:
    enum:
      - sitronix,st7565p
      - sitronix,st7565r
      - sitronix,st7567
      - sitronix,st7567a
      - sitronix,st7567s
      - ultrachip,uc1701x

  panel-timing:
    type: object
    additionalProperties: true
    properties:
      hactive:
        minimum: 1
        maximum: 132
      vactive:
        minimum: 1
        maximum: 65

  sitronix,column-offset:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The first RAM column on the glass.
    maximum: 131

  sitronix,row-offset:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The first RAM row on the glass.
    maximum: 63

  sitronix,duty:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The number of multiplexed rows, without the icon row. On the ST7567A it is set
      by command, and on the others it is what the pins select. If absent, the
      pins decide, and sitronix,bias names the two settings as they are at 64 rows.
    enum: [8, 16, 32, 48, 52, 54, 64]

  sitronix,bias:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      N of the bias ratio 1/N that the glass is made for. The default is 7 on
      the ST7567 and 9 on the others.
    minimum: 4
    maximum: 9

  sitronix,vop-microvolt:
    maximum: 13650000
    default: 8490000

  sitronix,n-line-inversion:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Lines between changes of polarity. If absent, it changes each frame.
    minimum: 1
    maximum: 32

  sitronix,booster-level:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The factor by which the charge pump multiplies its supply. The default is 5 on
      the ST7567A and ST7567S, and else 4. On the ST7565 it says how the capacitors
      are wired, with 4 for 2x to 4x, and the product must stay within 13.5 V.
    enum: [4, 5, 6]

  sitronix,external-ratio-permille:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The ST7565's IRS pin is low, and resistors on the board set the regulation
      ratio to this, 1000 * (1 + Rb / Ra). Without it, such a board's voltages are
      only nominal.
    minimum: 2000
    maximum: 9000

  sitronix,high-power-mode:
    type: boolean
    description:
      The module has capacitor C2, and its glass needs the ST7567A's high power
      mode. The segment voltage may then reach 3.8 V.

  sitronix,frame-rate-hz:
    description: The scan rate. The controller's nearest rate applies.

  sitronix,read-back:
    type: boolean
    description: The wiring lets the host read from the controller.

required:
  - compatible

dependencies:
  sitronix,frame-rate-hz: ['sitronix,duty']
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
              maximum: 64

  - if:
      not:
        required:
          - sitronix,duty
    then:
      properties:
        sitronix,bias:
          enum: [7, 9]

  - if:
      properties:
        compatible:
          not:
            contains:
              const: sitronix,st7567a
    then:
      properties:
        sitronix,duty:
          minimum: 32
        sitronix,frame-rate-hz: false
        sitronix,high-power-mode: false
        sitronix,n-line-inversion: false
      allOf:
        - if:
            properties:
              sitronix,duty:
                const: 64
            required:
              - sitronix,duty
          then:
            properties:
              sitronix,bias:
                enum: [7, 9]
        - if:
            properties:
              sitronix,duty:
                enum: [48, 52, 54]
            required:
              - sitronix,duty
          then:
            properties:
              sitronix,bias:
                enum: [6, 8]
        - if:
            properties:
              sitronix,duty:
                const: 32
            required:
              - sitronix,duty
          then:
            properties:
              sitronix,bias:
                enum: [5, 6]

  - if:
      properties:
        compatible:
          contains:
            enum:
              - sitronix,st7565p
              - sitronix,st7565r
    then:
      properties:
        sitronix,vop-microvolt:
          maximum: 12000000
      required:
        - dc-gpios
    else:
      properties:
        sitronix,booster-level:
          maximum: 5
        sitronix,duty:
          enum: [8, 16, 32, 48, 54, 64]
        sitronix,external-ratio-permille: false

  - if:
      properties:
        compatible:
          contains:
            const: sitronix,st7567s
    then:
      properties:
        sitronix,vop-microvolt:
          maximum: 13000000

  - if:
      properties:
        compatible:
          contains:
            const: ultrachip,uc1701x
    then:
      properties:
        sitronix,booster-level: false
        sitronix,vop-microvolt:
          maximum: 11500000
      required:
        - dc-gpios

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "sitronix,st7567a";
            reg = <0>;
            spi-max-frequency = <4000000>;
            dc-gpios = <&gpio 24 GPIO_ACTIVE_HIGH>;
            reset-gpios = <&gpio 25 GPIO_ACTIVE_LOW>;
            backlight = <&backlight>;
            sitronix,bias = <9>;
            sitronix,vop-microvolt = <8880000>;

            panel-timing {
                hactive = <128>;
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
    };

  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@3f {
            compatible = "sitronix,st7567a";
            reg = <0x3f>;
            sitronix,seg-direction = "reverse";
            sitronix,com-direction = "normal";
            sitronix,column-offset = <36>;
            sitronix,vop-microvolt = <10050000>;

            panel-timing {
                hactive = <64>;
                vactive = <32>;
                clock-frequency = <0>;
                hfront-porch = <0>;
                hback-porch = <0>;
                hsync-len = <0>;
                vfront-porch = <0>;
                vback-porch = <0>;
                vsync-len = <0>;
            };
        };
    };
