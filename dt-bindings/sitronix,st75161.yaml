# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/sitronix,st75161.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Sitronix ST75161 LCD Controller

maintainers:
  - The st75xx project <st75xx@project.invalid>

description:
  A controller for up to 160x160 pixels in four levels of gray, and a row of icons.
  Its LCD voltage and frame rate follow a temperature sensor, and an OTP memory holds
  an offset to the voltage. Only a pin can mirror the rows, so a reverse
  sitronix,com-direction is left to the host, which mirrors within the glass.

properties:
  compatible:
    const: sitronix,st75161

  panel-timing:
    type: object
    additionalProperties: true
    properties:
      hactive:
        minimum: 1
        maximum: 160
      vactive:
        minimum: 1
        maximum: 161

  sitronix,column-offset:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The first RAM column on the glass.
    maximum: 159

  sitronix,row-offset:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The first RAM row on the glass.
    maximum: 159

  program-gpios:
    description: EXTB, active low. It enables writes to the OTP memory.
    maxItems: 1

  sitronix,duty:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The number of multiplexed rows, without the icon row. The default is the least
      of 32, 64, 80, 128 and 160 that covers sitronix,row-offset plus vactive.
    minimum: 32
    maximum: 160

  sitronix,bias:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: N of the bias ratio 1/N that the glass is made for.
    minimum: 9
    maximum: 14
    default: 14

  sitronix,vop-microvolt:
    description:
      With the slopes added, it must stay within 18 V down to -40 C. The
      controller's own slopes add 1.2 V.
    minimum: 7000000
    maximum: 18000000
    default: 15000000

  sitronix,n-line-inversion:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Lines between changes of polarity. If absent, it changes each frame.
    minimum: 2
    maximum: 32

  sitronix,booster-level:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The factor by which the charge pump multiplies its supply.
    enum: [8, 10]
    default: 10

  sitronix,booster-efficiency:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The charge pump's efficiency level, numbered as in the datasheet.
    maximum: 3
    default: 1

  vlcd-supply:
    description: VLCDIN, which takes the place of the booster. Vop is made from it.

  vpp-supply:
    description: The voltage that writes the non-volatile Vop offset.

  sitronix,vop-trim-steps:
    $ref: /schemas/types.yaml#/definitions/int32
    description:
      The offset to Vop that the controller is known to have stored. It cannot be
      read, and counts towards the limits.
    minimum: -32
    maximum: 31

  sitronix,frame-rate-hz:
    description: The scan rate. The controller's nearest rate applies.

  sitronix,grayscale:
    type: boolean
    description: The glass shows four levels instead of two.

  sitronix,read-back:
    type: boolean
    description: The wiring lets the host read from the controller.

  sitronix,gray-levels:
    $ref: /schemas/types.yaml#/definitions/uint32-array
    description: How strongly the two grays are driven.
    items:
      - description: light gray
        maximum: 31
        default: 12
      - description: dark gray
        maximum: 31
        default: 18

  sitronix,vop-slopes-microvolt:
    description:
      By how much Vop falls per degree, in each span of 8 degrees from -40 C up.
    minItems: 16
    maxItems: 16
    items:
      maximum: 75000
      multipleOf: 5000

  sitronix,frame-rates-hz:
    description:
      The scan rates of the four temperature bands, from cold to hot. The
      controller's nearest rates apply.
    minItems: 4
    maxItems: 4

  sitronix,frame-rate-switch-celsius:
    description: The borders between those bands, in rising order.
    minItems: 3
    maxItems: 3
    items:
      anyOf:
        - minimum: -40
          maximum: 87
        # -40 to -1 again, for versions of dtschema that read the cells as unsigned
        - minimum: 0xffffffd8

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
              maximum: 160

  - if:
      not:
        required:
          - sitronix,vop-slopes-microvolt
    then:
      properties:
        sitronix,vop-microvolt:
          maximum: 16800000

  # It answers on a parallel bus, on the data line of SPI, and on I2C.
  - if:
      required:
        - sitronix,read-back
    then:
      anyOf:
        - required:
            - data-gpios
        - required:
            - spi-3wire
        - properties:
            reg:
              enum: [0x3c, 0x3d, 0x3e, 0x3f]

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "sitronix,st75161";
        data-gpios = <&gpio 0 GPIO_ACTIVE_HIGH>, <&gpio 1 GPIO_ACTIVE_HIGH>,
                     <&gpio 2 GPIO_ACTIVE_HIGH>, <&gpio 3 GPIO_ACTIVE_HIGH>,
                     <&gpio 4 GPIO_ACTIVE_HIGH>, <&gpio 5 GPIO_ACTIVE_HIGH>,
                     <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 7 GPIO_ACTIVE_HIGH>;
        dc-gpios = <&gpio 8 GPIO_ACTIVE_HIGH>;
        e-gpios = <&gpio 9 GPIO_ACTIVE_HIGH>;
        reset-gpios = <&gpio 12 GPIO_ACTIVE_LOW>;
        power-supply = <&vdd_lcd>;
        sitronix,grayscale;
        sitronix,gray-levels = <10 20>;
        sitronix,vop-slopes-microvolt = <25000 25000 20000 20000 15000 15000 10000 10000
                                         10000 10000 10000 10000 15000 15000 20000 20000>;
        sitronix,frame-rates-hz = <46 69 73 100>;
        sitronix,frame-rate-switch-celsius = <(-10) 5 50>;

        panel-timing {
            hactive = <160>;
            vactive = <160>;
            clock-frequency = <0>;
            hfront-porch = <0>;
            hback-porch = <0>;
            hsync-len = <0>;
            vfront-porch = <0>;
            vback-porch = <0>;
            vsync-len = <0>;
        };
    };
