"""What color words and RAL numbers look like on a screen.

Words are in lower case with umlauts spelled out. The values are approximations for drawing, not
for matching paint.
"""

BASIC_WORDS = {
    "ffffff": "white weiss",
    "111111": "black schwarz",
    "8c8c8c": "gray grey grau",
    "d0282e": "red rot",
    "2f9a48": "green gruen grun",
    "2264c8": "blue blau",
    "f7d51d": "yellow gelb",
    "7a4e2d": "brown braun",
    "f5861f": "orange",
    "7d3fa8": "purple violet violett lila",
    "f29bbb": "pink rosa",
    "dcc9a5": "beige",
    "30c2bd": "turquoise tuerkis turkis",
}
"""Words that say what a color is, whatever stands beside them."""

SHADE_WORDS = {
    "fbfbfd": "snow schnee arctic polar",
    "f4f1e8": "chalk kreide milk milch porcelain porzellan offwhite alabaster",
    "f6f0dc": "ivory elfenbein eggshell",
    "f5e9c9": "cream creme vanilla vanille",
    "e5dcc5": "bone linen leinen ecru",
    "ecdcb9": "champagne champagner almond mandel",
    "d9c08f": "sand sandstone sandstein desert dune duene sahara",
    "c9a67a": "tan camel latte cappuccino",
    "b8a878": "khaki",
    "bdb3a5": "greige",
    "8f8075": "taupe",
    "c3c6c9": "silver silber aluminum aluminium platinum platin chrome chrom",
    "cfd2d2": "fog mist nebel cloud",
    "b0b2ae": "ash asche",
    "b5b0a1": "pebble kiesel",
    "9c9c98": "concrete beton cement zement",
    "969288": "stone stein",
    "7f7f80": "granite granit smoke rauch titanium titan",
    "75828d": "steel stahl",
    "555c66": "slate schiefer",
    "575d5e": "basalt iron eisen gunmetal",
    "46484d": "graphite graphit grafit asphalt",
    "383e42": "anthracite anthrazit",
    "2e3033": "charcoal kohle carbon",
    "1c1a1a": "ebony ebenholz onyx obsidian",
    "e3cda0": "maple ahorn birch birke esche",
    "dcb877": "pine kiefer bamboo bambus",
    "d6ab7a": "beech buche",
    "c49a62": "oak eiche",
    "b5834f": "wood holz cork kork",
    "a06c38": "teak hazelnut haselnuss",
    "b9772f": "caramel karamell",
    "9c5526": "cognac cinnamon zimt",
    "68472f": "walnut walnuss nussbaum nuss",
    "62452f": "coffee kaffee mocha mokka umber umbra sepia",
    "6b3526": "chestnut kastanie mahogany mahagoni",
    "46291b": "chocolate schokolade schoko espresso wenge cocoa kakao",
    "d4af37": "gold golden",
    "b59a42": "brass messing",
    "a0703a": "bronze",
    "b8683a": "copper kupfer",
    "c4613f": "terracotta terrakotta",
    "a4442c": "rust rost brick ziegel sienna siena",
    "cc9230": "ochre ocher ocker",
    "d1a51f": "mustard senf curry",
    "f0ae1c": "amber bernstein honey honig saffron safran",
    "f6e43b": "lemon zitrone zitronen canary",
    "f2801e": "tangerine mandarine pumpkin kuerbis carrot",
    "f8bd94": "peach pfirsich apricot aprikose",
    "f4917a": "salmon lachs",
    "f56f5c": "coral koralle korallen",
    "e0301e": "scarlet scharlach tomato tomate tomaten vermilion",
    "b3122e": "crimson carmine karmin ruby rubin cherry kirsch kirsche",
    "c22a5b": "raspberry himbeer himbeere berry beere",
    "6f1a2c": "burgundy burgund bordeaux wine wein maroon",
    "eaa3ad": "rose blush",
    "d42a96": "magenta fuchsia",
    "b9a3dc": "lavender lavendel lilac flieder",
    "b083a8": "mauve malve",
    "5f2f5b": "plum pflaume aubergine eggplant purpur",
    "3b3387": "indigo",
    "1b2a55": "navy marine midnight mitternacht",
    "1c46a8": "cobalt kobalt ultramarine ultramarin sapphire saphir",
    "476a94": "denim jeans",
    "1c6fa6": "ocean ozean",
    "2f93e6": "azure azur",
    "7fbdec": "sky himmel",
    "cfe8f3": "ice eis",
    "18b8dc": "cyan aqua",
    "7fdcc6": "aquamarine aquamarin",
    "137f82": "teal",
    "125b69": "petrol",
    "a5e3c2": "mint minze",
    "12915f": "emerald smaragd jade",
    "9cae8b": "sage salbei",
    "b3cf8a": "pistachio pistazie",
    "9bd032": "lime limette limone chartreuse",
    "5aa53a": "grass gras parrot",
    "6c7134": "olive oliv army",
    "4b6b39": "moss moos",
    "20532f": "forest wald fir tanne tannen",
}
"""Things whose name is used for their color."""

FALLBACK_WORDS = {
    "e9dfc8": "natural nature natur uncolored ungefaerbt",
    "e6eef0": "clear transparent translucent klar farblos colorless transluzent",
    "eeeae0": "pearl perl perle marble marmor",
}
"""Finishes, which tell the color only where nothing else does."""

TONE_WORDS = {
    0.5: "light hell helles heller helle pale blass pastel pastell baby licht",
    0.25: "soft zart",
    -0.25: "deep tief",
    -0.45: "dark dunkel dunkles dunkler dunkle night nacht smoked geraeuchert",
}
"""How far a word takes a color toward white (above zero) or black."""

RAL_CLASSIC = """
1000 cdba88  1001 d0b084  1002 d2aa6d  1003 f9a800  1004 e49e00  1005 cb8e00  1006 e29000
1007 e88c00  1011 af804f  1012 ddaf27  1013 e3d9c6  1014 ddc49a  1015 e6d2b5  1016 f1dd38
1017 f6a950  1018 faca30  1019 a48f7a  1020 a08f65  1021 f6b600  1023 f7b500  1024 ba8f4c
1026 ffff00  1027 a77f0e  1028 ff9b00  1032 e2a300  1033 f99a1c  1034 eb9c52  1035 908370
1036 80643f  1037 f09200
2000 da6e00  2001 ba481b  2002 bf3922  2003 f67828  2004 e25303  2005 ff4d06  2007 ffb200
2008 ed6b21  2009 de5307  2010 d05d28  2011 e26e0e  2012 d5654d  2013 923e25  2017 fc5500
3000 a72920  3001 9b2423  3002 9b2321  3003 861a22  3004 6b1c23  3005 59191f  3007 3e2022
3009 6d342d  3011 792423  3012 c6846d  3013 972e25  3014 cb7375  3015 d8a0a6  3016 a63d2f
3017 cb555d  3018 c73f4a  3020 bb1e10  3022 cf6955  3024 ff2d21  3026 ff2a1b  3027 ab273c
3028 cc2c24  3031 a63437  3032 701d23  3033 a53a2d
4001 816183  4002 8d3c4b  4003 c4618c  4004 651e38  4005 76689a  4006 903373  4007 47243c
4008 844c82  4009 9d8692  4010 bc4077  4011 6e6387  4012 6b6b7f
5000 314f6f  5001 0f4c64  5002 00387b  5003 1f3855  5004 191e28  5005 005387  5007 376b8c
5008 2b3a44  5009 225f78  5010 004f7c  5011 1a2b3c  5012 0089b6  5013 193153  5014 637d96
5015 007cb0  5017 005b8c  5018 058b8c  5019 005e83  5020 00414b  5021 007577  5022 222d5a
5023 42698c  5024 6093ac  5025 21697c  5026 0f3052
6000 3c7460  6001 366735  6002 325928  6003 50533c  6004 024442  6005 114232  6006 3c392e
6007 2c3222  6008 37342a  6009 27352a  6010 4d6f39  6011 6c7c59  6012 303d3a  6013 7d765a
6014 474135  6015 3d3d36  6016 00694c  6017 587f40  6018 61993b  6019 b9ceac  6020 37422f
6021 8a9977  6022 3a3327  6024 008351  6025 5e6e3b  6026 005f4e  6027 7ebab5  6028 315442
6029 006f3d  6032 237f52  6033 46877f  6034 7aacac  6035 194d25  6036 04574b  6037 008b29
6038 00b51a  6039 b3c43e
7000 7a888e  7001 8c969d  7002 817863  7003 7a7669  7004 9b9b9b  7005 6c6e6b  7006 766a5e
7008 745e3d  7009 5d6058  7010 585c56  7011 52595d  7012 575d5e  7013 575044  7015 4f5358
7016 383e42  7021 2f3234  7022 4c4a44  7023 808076  7024 45494e  7026 374345  7030 928e85
7031 5b686d  7032 b5b0a1  7033 7f8274  7034 92886f  7035 c5c7c4  7036 979392  7037 7a7b7a
7038 b0b0a9  7039 6b665e  7040 989ea1  7042 8e9291  7043 4f5250  7044 b7b3a8  7045 8d9295
7046 7f868a  7047 c8c8c7  7048 817b73
8000 89693e  8001 9d622b  8002 794d3e  8003 7e4b26  8004 8d4931  8007 70452a  8008 724a25
8011 5a3826  8012 66332b  8014 4a3526  8015 5e2f26  8016 4c2b20  8017 442f29  8019 3d3635
8022 1a1718  8023 a45729  8024 795038  8025 755847  8028 513a2a  8029 7f4031
9001 e9e0d2  9002 d7d5cb  9003 ecece7  9004 2b2b2c  9005 0e0e10  9006 a1a1a0  9007 878581
9010 f1ece1  9011 27292b  9012 f8f2e1  9016 f1f0ea  9017 2a292a  9018 c8cbc4  9022 858583
9023 797b7a
"""

PALETTE = (
    "#0072b2",
    "#e69f00",
    "#009e73",
    "#cc79a7",
    "#56b4e9",
    "#d55e00",
    "#f0e442",
    "#332288",
    "#882255",
    "#999933",
)
"""Colors that stay apart for the color-blind: seven by Okabe and Ito, then three by Paul Tol."""
