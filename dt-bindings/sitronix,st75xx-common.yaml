# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/sitronix,st75xx-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common Properties of Sitronix ST75xx LCD Controllers

maintainers:
  - The st75xx project <st75xx@project.invalid>

description: |
  These controllers drive passive matrix glass from a RAM of their own, and make
  its voltages with a charge pump. The module's pins select one of five buses, and
  the node tells which by its place and its GPIOs:

    4-line SPI  child of an SPI controller, with dc-gpios
    3-line SPI  child of an SPI controller, without dc-gpios
    I2C         child of an I2C controller
    8080        no reg; data-gpios, dc-gpios and wr-gpios
    6800        no reg; data-gpios, dc-gpios and e-gpios

  Of panel-timing, only hactive and vactive have a meaning, the size of the glass.
  power-supply is the analog supply. Each controller's binding adds its limits
  and the properties that not all of them have.

properties:
  reg:
    maxItems: 1

  spi-3wire: true
  spi-cpha: true
  spi-cpol: true

  dc-gpios:
    description: A0, which is high for data and low for a command.
    maxItems: 1

  data-gpios:
    description: D0 to D7 of a parallel bus.
    minItems: 8
    maxItems: 8

  cs-gpios:
    description: CSB of a parallel bus, active low. Absent if it is tied low.
    maxItems: 1

  wr-gpios:
    description: The /WR strobe of the 8080 bus, active low.
    maxItems: 1

  rd-gpios:
    description: The /RD strobe of the 8080 bus, active low. Absent if it is tied high.
    maxItems: 1

  e-gpios:
    description: The E strobe of the 6800 bus, active high.
    maxItems: 1

  rw-gpios:
    description: R/W of the 6800 bus, high for a read. Absent if it is tied low.
    maxItems: 1

  reset-gpios:
    description: RSTB, active low. Absent if the module resets itself at power-up.
    maxItems: 1

  sitronix,ignore-nak:
    type: boolean
    description:
      The I2C acknowledge cannot be seen, because the module leaves SDA_OUT open or
      its tracks on the glass cannot pull the line low.

  sitronix,seg-direction:
    $ref: /schemas/types.yaml#/definitions/string
    description: The order in which RAM columns go to the segments (the MX bit).
    enum: [normal, reverse]
    default: normal

  sitronix,com-direction:
    $ref: /schemas/types.yaml#/definitions/string
    description:
      The order in which RAM rows go to the commons (the MY bit). The default is
      reverse on the ST7567, its relatives and the ST7571, and normal on the others.
    enum: [normal, reverse]

  sitronix,column-offset:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The first RAM column on the glass, under sitronix,seg-direction.
    default: 0

  sitronix,row-offset:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The first RAM row on the glass, under sitronix,com-direction and with a start
      line of 0. It may lie inside a page. Where all rows are multiplexed, glass that
      runs past the last row continues at row 0.
    default: 0

  sitronix,icon-row:
    $ref: /schemas/types.yaml#/definitions/string
    description:
      The icon row is this row of the glass, before rotation, and vactive counts it.
    enum: [top, bottom]

  sitronix,no-hardware-scroll:
    type: boolean
    description:
      The picture is right only with a start line of 0, so that must never move.

  sitronix,inverted:
    type: boolean
    description: A driven pixel is black instead of white.

  sitronix,vop-microvolt:
    description:
      The LCD voltage at room temperature. On most controllers the segment voltage,
      2 * Vop / N, has a limit too, which is usually the analog supply.

  sitronix,vop-max-microvolt:
    description:
      The highest LCD voltage that the glass takes, if that is less than the
      controller's limit. Like Vop, it is meant at room temperature.

  sitronix,refresh-interval-ms:
    description:
      How often the registers and the RAM must be written again, since interference
      can change them unnoticed. 0 is never.
    default: 10000

required:
  - panel-timing

dependencies:
  cs-gpios: [data-gpios]
  data-gpios: [dc-gpios]
  e-gpios: [data-gpios]
  program-gpios: [reset-gpios, vpp-supply]
  rd-gpios: [wr-gpios]
  rw-gpios: [e-gpios]
  spi-cpha: [spi-cpol]
  spi-cpol: [spi-cpha]
  vpp-supply: [program-gpios, reset-gpios]
  wr-gpios: [data-gpios]

allOf:
  - $ref: panel/panel-common.yaml#
  - $ref: /schemas/spi/spi-peripheral-props.yaml#

  - properties:
      sitronix,refresh-interval-ms:
        anyOf:
          - const: 0
          - minimum: 100
            maximum: 86400000

  - if:
      required:
        - data-gpios
    then:
      properties:
        reg: false
        spi-3wire: false
        spi-cpha: false
        spi-cpol: false
        spi-max-frequency: false
      oneOf:
        - required:
            - wr-gpios
        - required:
            - e-gpios
    else:
      required:
        - reg

  - if:
      required:
        - data-gpios
        - sitronix,read-back
    then:
      anyOf:
        - required:
            - rd-gpios
        - required:
            - rw-gpios

  - if:
      required:
        - sitronix,ignore-nak
    then:
      properties:
        dc-gpios: false
        spi-max-frequency: false

additionalProperties: true
