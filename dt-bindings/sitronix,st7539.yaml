# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/sitronix,st7539.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Sitronix ST7539 LCD Controller and its Relatives

maintainers:
  - The st75xx project <st75xx@project.invalid>

description:
  Monochrome controllers for up to 192x64 pixels and a row of icons. Only the UC1609c
  has 3-line SPI. On I2C they take two addresses, commands at the even one in reg
  and data at the next.

properties:
  compatible:
    enum:
      - sitronix,st7525
      - sitronix,st7539
      - ultrachip,uc1609c

  panel-timing:
    type: object
    additionalProperties: true
    properties:
      hactive:
        minimum: 1
        maximum: 192
      vactive:
        minimum: 1
        maximum: 65

  sitronix,column-offset:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The first RAM column on the glass.
    maximum: 191

  sitronix,row-offset:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The first RAM row on the glass.
    maximum: 63

  sitronix,duty:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The number of multiplexed rows, without the icon row. The default is the least
      that covers sitronix,row-offset plus vactive.
    minimum: 9
    maximum: 64

  sitronix,bias:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: N of the bias ratio 1/N that the glass is made for.
    minimum: 6
    maximum: 9
    default: 9

  sitronix,vop-microvolt:
    maximum: 11500000
    default: 9860000

  sitronix,frame-rate-hz:
    description: The scan rate. The controller's nearest rate applies.

  sitronix,read-back:
    type: boolean
    description: The wiring lets the host read from the controller.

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
              maximum: 64

  # Without A0 the bus can only be I2C, or the UC1609c's 3-line SPI.
  - if:
      not:
        anyOf:
          - required:
              - dc-gpios
          - properties:
              compatible:
                contains:
                  const: ultrachip,uc1609c
            required:
              - spi-max-frequency
    then:
      properties:
        reg:
          enum: [0x38, 0x3a, 0x3c, 0x3e]
        spi-3wire: false
        spi-max-frequency: false

  - if:
      required:
        - sitronix,read-back
    then:
      anyOf:
        - required:
            - data-gpios
        - required:
            - spi-3wire

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@3e {
            compatible = "sitronix,st7539";
            reg = <0x3e>;
            reset-gpios = <&gpio 25 GPIO_ACTIVE_LOW>;
            sitronix,seg-direction = "reverse";

            panel-timing {
                hactive = <192>;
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
