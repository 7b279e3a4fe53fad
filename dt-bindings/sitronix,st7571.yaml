# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/sitronix,st7571.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Sitronix ST7571 LCD Controller

maintainers:
  - The st75xx project <st75xx@project.invalid>

description:
  A controller for up to 128x128 pixels in four levels of gray, and a row of icons.
  An EEPROM holds an offset to its LCD voltage.

properties:
  compatible:
    const: sitronix,st7571

  panel-timing:
    type: object
    additionalProperties: true
    properties:
      hactive:
        minimum: 1
        maximum: 128
      vactive:
        minimum: 1
        maximum: 129

  sitronix,column-offset:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The first RAM column on the glass.
    maximum: 127

  sitronix,row-offset:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The first RAM row on the glass.
    maximum: 127

  program-gpios:
    description: VE, active high. It enables writes to the EEPROM.
    maxItems: 1

  sitronix,com-offset:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The common that is scanned first (the COM0 register).
    maximum: 127
    default: 0

  sitronix,duty:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The number of multiplexed rows, without the icon row. The default is the least
      that covers sitronix,row-offset plus vactive.
    minimum: 16
    maximum: 128

  sitronix,bias:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: N of the bias ratio 1/N that the glass is made for.
    minimum: 5
    maximum: 12
    default: 9

  sitronix,vop-microvolt:
    description: The limit is 15 V, less what the controller adds in the cold.
    maximum: 13990000
    default: 11480000

  sitronix,n-line-inversion:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Lines between changes of polarity. If absent, it changes each frame.
    minimum: 3
    maximum: 33

  sitronix,booster-efficiency:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The charge pump's efficiency level, numbered as in the datasheet.
    minimum: 1
    maximum: 4
    default: 3

  vlcd-supply:
    description: Switches V0, XV0, VG and VM, which then all come from outside.

  vpp-supply:
    description: The voltage that writes the non-volatile Vop offset.

  sitronix,vop-trim-steps:
    $ref: /schemas/types.yaml#/definitions/int32
    description:
      The offset to Vop that the controller is known to have stored. It cannot be
      read, and counts towards the limits.
    minimum: -16
    maximum: 15

  sitronix,frame-rate-hz:
    description: The scan rate. The controller's nearest rate applies.

  sitronix,grayscale:
    type: boolean
    description: The glass shows four levels instead of two.

required:
  - compatible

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
              maximum: 128

  - if:
      required:
        - vlcd-supply
    then:
      properties:
        sitronix,vop-max-microvolt: false
        sitronix,vop-microvolt: false

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "sitronix,st7571";
            reg = <0>;
            spi-max-frequency = <4000000>;
            reset-gpios = <&gpio 25 GPIO_ACTIVE_LOW>;
            rotation = <180>;
            sitronix,grayscale;
            sitronix,com-offset = <32>;
            sitronix,duty = <96>;
            sitronix,bias = <12>;
            sitronix,vop-microvolt = <13460000>;

            panel-timing {
                hactive = <128>;
                vactive = <96>;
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
