//! The spellings of the catalogue, packed for a microcontroller's flash. Do not edit; run
//! `UPDATE_TABLES=1 cargo test -p unitful-syntax --test it are_current`.

use crate::{Prefixes, Prefixes as P};

/// The hash of the catalogue from which these were made.
pub const CHECKSUM: u32 = 2612366231;

/// Records: a length, a spelling, then in 7-bit bytes its kind with its row, and an alias's prefix.
pub static SYMBOLS: &str = "\
    \x00\x01m\x00\x00\x01g\x00\x01\x01s\x00\x02\x03sec\x00\x02\x04secs\x00\x02\x01A\x00\x03\x01K\
    \x00\x04\x03\u{212a}\x00\x04\x02cd\x00\x05\x03mol\x00\x06\x03bit\x00\x07\x04bits\x00\x07\x02dB\
    \x00\x08\x02hr\x00\x09\x01h\x00\x09\x03hrs\x00\x09\x01N\x00\x0a\x01J\x00\x0b\x01W\x00\x0c\x03r\
    ad\x00\x0d\x02sr\x00\x0e\x02Hz\x00\x0f\x02Pa\x00\x10\x01C\x00\x11\x01V\x00\x12\x01F\x00\x13\
    \x02\u{3a9}\x00\x14\x03\u{2126}\x00\x14\x03ohm\x00\x14\x03Ohm\x00\x14\x01S\x00\x15\x02Wb\x00\
    \x16\x01T\x00\x17\x01H\x00\x18\x02lm\x00\x19\x02lx\x00\x1a\x02Bq\x00\x1b\x02Gy\x00\x1c\x02Sv\
    \x00\x1d\x03kat\x00\x1e\x03min\x00\x1f\x04mins\x00\x1f\x01d\x00\x20\x02wk\x00!\x09fortnight\
    \x00\x22\x02yr\x00#\x03yrs\x00#\x09yr_common\x00$\x0cyr_gregorian\x00%\x07century\x00&\x05shak\
    e\x00'\x08svedberg\x00(\x02\u{b0}\x00)\x03deg\x00)\x03\u{2032}\x00*\x06arcmin\x00*\x03\u{2033}\
    \x00+\x06arcsec\x00+\x03mas\x00,\x04\u{3bc}as\x00-\x04\u{b5}as\x00-\x03uas\x00-\x03gon\x00.\
    \x04turn\x00/\x03rev\x00/\x08mil_NATO\x000\x03rpm\x001\x03RPM\x001\x03rps\x002\x02\u{c5}\x003\
    \x03\u{212b}\x003\x06micron\x004\x05fermi\x005\x02in\x006\x02ft\x007\x02yd\x008\x02mi\x009\x03\
    nmi\x00:\x03mil\x00;\x04thou\x00;\x04\u{3bc}in\x00<\x04\u{b5}in\x00<\x03uin\x00<\x04hand\x00=\
    \x06fathom\x00>\x03rod\x00?\x05chain\x00@\x04link\x00A\x07furlong\x00B\x09ft_survey\x00C\x09mi\
    _survey\x00D\x09point_dtp\x00E\x08pica_dtp\x00F\x0dpoint_printer\x00G\x0cpica_printer\x00H\x02\
    au\x00I\x02AU\x00I\x02ly\x00J\x02pc\x00K\x06kayser\x00L\x03dpt\x00M\x03are\x00N\x02ha\x00O\x04\
    acre\x00P\x02ac\x00P\x0bacre_survey\x00Q\x04barn\x00R\x04cmil\x00S\x05kcmil\x00T\x01L\x00U\x01\
    l\x00U\x03\u{2113}\x00U\x02cc\x00V\x05stere\x00W\x03gal\x00X\x02qt\x00Y\x02pt\x00Z\x03cup\x00[\
    \x04gill\x00\x5c\x04floz\x00]\x04tbsp\x00^\x03tsp\x00_\x04fldr\x00`\x05minim\x00a\x03bbl\x00b\
    \x02bu\x00c\x04peck\x00d\x06qt_dry\x00e\x06pt_dry\x00f\x07gal_imp\x00g\x06qt_imp\x00h\x06pt_im\
    p\x00i\x08gill_imp\x00j\x08floz_imp\x00k\x06bu_imp\x00l\x0aboard_foot\x00m\x04cord\x00n\x0creg\
    ister_ton\x00o\x01t\x00p\x02Da\x00q\x01u\x00q\x02ct\x00r\x02lb\x00s\x03lbs\x00s\x03lbm\x00s\
    \x02oz\x00t\x02dr\x00u\x02gr\x00v\x02st\x00w\x0bpennyweight\x00x\x03ozt\x00y\x07lb_troy\x00z\
    \x09short_cwt\x00{\x08long_cwt\x00|\x09short_ton\x00}\x08long_ton\x00~\x03tex\x00\x7f\x03den\
    \x01\x00\x02kn\x01\x01\x03mph\x01\x02\x03MPH\x01\x02\x03kph\x01\x03\x03Gal\x01\x04\x02ge\x01\
    \x05\x06eotvos\x01\x06\x03gpm\x01\x07\x03cfm\x01\x08\x08sverdrup\x01\x09\x06mpg_US\x01\x0a\x07\
    mpg_imp\x01\x0b\x03dyn\x01\x0c\x02gf\x01\x0d\x03kgf\x01\x0e\x02kp\x01\x0e\x0btonne_force\x01\
    \x0f\x03lbf\x01\x10\x03ozf\x01\x11\x03kip\x01\x12\x0fshort_ton_force\x01\x13\x0elong_ton_force\
    \x01\x14\x03pdl\x01\x15\x04slug\x01\x16\x06slinch\x01\x17\x03bar\x01\x18\x03atm\x01\x19\x08atm\
    _tech\x01\x1a\x04Torr\x01\x1b\x04torr\x01\x1b\x02Ba\x01\x1c\x03psi\x01\x1d\x03PSI\x01\x1d\x03p\
    sf\x01\x1e\x03ksi\x01\x1f\x04mmHg\x01\x20\x04cmHg\x01!\x04inHg\x01\x22\x04ftHg\x01#\x05mmH2O\
    \x01$\x05cmH2O\x01%\x05inH2O\x01&\x05ftH2O\x01'\x02Ra\x01(\x03\u{b0}R\x01(\x04degR\x01(\x03\
    \u{b0}C\x01)\x04degC\x01)\x03\u{2103}\x01)\x03\u{b0}F\x01*\x04degF\x01*\x03\u{2109}\x01*\x02eV\
    \x01+\x03erg\x01,\x02Wh\x01-\x03cal\x01.\x06cal_th\x01.\x06cal_IT\x01/\x03Btu\x010\x03btu\x010\
    \x03BTU\x010\x06Btu_IT\x010\x06Btu_th\x011\x05MMBtu\x012\x04quad\x013\x08therm_EC\x014\x08ther\
    m_US\x015\x05t_TNT\x016\x03toe\x017\x07langley\x018\x03clo\x019\x04bohr\x01:\x02Eh\x01;\x02Ry\
    \x01<\x02hp\x01=\x09hp_metric\x01>\x0bhp_electric\x01?\x11refrigeration_ton\x01@\x02VA\x01A\
    \x03var\x01B\x01P\x01C\x02St\x01D\x04reyn\x01E\x03rhe\x01F\x05darcy\x01G\x02Ah\x01H\x01G\x01I\
    \x05Gauss\x01I\x02Oe\x01J\x02Mx\x01K\x07gilbert\x01L\x03abA\x01M\x02Bi\x01M\x03abC\x01N\x03abV\
    \x01O\x03abF\x01P\x03abH\x01Q\x05abohm\x01R\x03abS\x01S\x05statC\x01T\x02Fr\x01T\x05statA\x01U\
    \x05statV\x01V\x05statF\x01W\x05statH\x01X\x07statohm\x01Y\x05statS\x01Z\x05debye\x01[\x02Ci\
    \x01\x5c\x08rad_dose\x01]\x03rem\x01^\x08roentgen\x01_\x02Jy\x01`\x02fc\x01a\x04phot\x01b\x03n\
    it\x01c\x02sb\x01d\x03asb\x01e\x07lambert\x01f\x0bfootlambert\x01g\x01M\x01h\x05molal\x01i\x05\
    lbmol\x01j\x0benzyme_unit\x01k\x01%\x01l\x07percent\x01l\x03\u{2030}\x01m\x08permille\x01m\x03\
    \u{2031}\x01n\x09permyriad\x01n\x03pcm\x01o\x03ppm\x01p\x03ppb\x01q\x04pptr\x01r\x06nibble\x01\
    s\x01B\x01t\x04byte\x01t\x05bytes\x01t\x04Byte\x01t\x05Bytes\x01t\x03bps\x01u\x02Bd\x01v\x03be\
    l\x01w\x02Np\x01x\x03dBW\x01y\x03dBm\x01z\x03dBV\x01{\x03dBu\x01|\x05dB\u{3bc}V\x01}\x05dB\
    \u{b5}V\x01}\x04dBuV\x01}\x05dBSPL\x01~\x04dBFS\x01\x7f\x04dBHz\x02\x00\x02IU\x02\x01\x05\
    \u{394}\u{b0}C\x02\x02\x0adelta_degC\x02\x02\x05\u{394}\u{b0}F\x02\x03\x0adelta_degF\x02\x03\
    \x07\u{394}\u{b0}R\u{e9}\x02\x04\x0bdelta_degRe\x02\x04\x05\u{b0}R\u{e9}\x02\x05\x04\u{b0}Re\
    \x02\x05\x05degRe\x02\x05\x05cdegC\x02\x06\x04psig\x02\x07\x04PSIG\x02\x07\x04barg\x02\x08\x04\
    kPag\x02\x09\x04MPag\x02\x0a\x04mH2O\x02\x0b\x03fpm\x02\x0c\x03gph\x02\x0d\x03lpm\x02\x0e\x03c\
    fs\x02\x0f\x03CCF\x02\x10\x03VAh\x02\x11\x04varh\x02\x12\x03Bps\x02\x13\x01U\x02\x14\x02eq\x02\
    \x15\x02Eq\x02\x15\x03osm\x02\x16\x03Osm\x02\x16\x05osmol\x02\x16\x03bpm\x02\x17\x04ppmv\x02\
    \x18\x04ppbv\x02\x19\x01c\x02\x1a\x04Msun\x02\x1b\x05M_sun\x02\x1b\x04M\u{2609}\x02\x1b\x07far\
    aday\x02\x1c\x02DU\x02\x1d\x05count\x02\x1e\x05pixel\x02\x1f\x02px\x02\x1f\x03dBi\x02\x20\x03d\
    Bc\x02!\x04dBkW\x02\x22\x04dBmV\x02#\x06dB10nV\x02$\x07dB775mV\x02%\x04dBsm\x02&\x03dBZ\x02'\
    \x06dBW/Hz\x02(\x06dBm/Hz\x02)\x06dBc/Hz\x02*\x04mdps\x02+\x03Cel\x11)\x00\x06\u{2206}\u{b0}C\
    \x12\x02\x00\x06\u{2206}\u{b0}F\x12\x03\x00\x04psia\x11\x1d\x00\x04PSIA\x11\x1d\x00\x04bara\
    \x11\x18\x00\x04kPaa\x10\x10\x0f\x07mmH\u{2082}O\x11$\x00\x07cmH\u{2082}O\x11%\x00\x06mH\
    \u{2082}O\x12\x0b\x00\x07inH\u{2082}O\x11&\x00\x07ftH\u{2082}O\x11'\x00\x03kts\x11\x01\x00\x02\
    g0\x11\x05\x00\x04g\u{2080}\x11\x05\x00\x03g_0\x11\x05\x00\x02gn\x11\x05\x00\x03g_n\x11\x05\
    \x00\x04kVAr\x11B\x0f\x04kVAR\x11B\x0f\x04MVAr\x11B\x10\x04MVAR\x11B\x10\x04VArh\x12\x12\x00\
    \x05kVArh\x12\x12\x0f\x05kVARh\x12\x12\x0f\x05MVArh\x12\x12\x10\x05MVARh\x12\x12\x10\x06megohm\
    \x10\x14\x10\x07megohms\x10\x14\x10\x06kilohm\x10\x14\x0f\x07kilohms\x10\x14\x0f\x03mcg\x10\
    \x01\x09\x03amu\x10q\x00\x03E_h\x11;\x00\x02mD\x11G\x0a\x03dBz\x12'\x00\x04dBmW\x11z\x00\x0dde\
    grees_north\x10)\x00\x0cdegree_north\x10)\x00\x09degrees_N\x10)\x00\x08degree_N\x10)\x00\x0cde\
    grees_east\x10)\x00\x0bdegree_east\x10)\x00\x09degrees_E\x10)\x00\x08degree_E\x10)\x00\x03ton\
    \x20\x00\x04tons\x20\x01\x03cwt\x20\x02\x0dhundredweight\x20\x03\x0ehundredweights\x20\x04\x01\
    a\x20\x05\x01b\x20\x06\x02kb\x20\x07\x02Kb\x20\x08\x02Mb\x20\x09\x02Gb\x20\x0a\x02Tb\x20\x0b\
    \x02Pb\x20\x0c\x02Eb\x20\x0d\x02mb\x20\x0e\x02KB\x20\x0f\x01'\x20\x10\x03\u{2019}\x20\x11\x01\
    \x22\x20\x12\x03\u{201d}\x20\x13\x03Cal\x20\x14\x05therm\x20\x15\x06therms\x20\x16\x05point\
    \x20\x17\x06points\x20\x18\x04pica\x20\x19\x05picas\x20\x1a\x01D\x20\x1b\x01R\x20\x1c\x02rd\
    \x20\x1d\x03mpg\x20\x1e\x03ppt\x20\x1f\x00\
";

/// Where each record starts, or 0, by open addressing with linear probing.
pub static SLOTS: [u16; 1024] = [
    0, 0, 0, 2155, 2300, 0, 0, 0, 0, 0, 0, 0, 1294, 0, 483, 1445, 643, 421, 1878, 2893, 0, 1282,
    2777, 586, 2785, 2858, 0, 1392, 1839, 0, 0, 0, 722, 726, 956, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 1770, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 470, 0, 0, 0, 0, 0, 0, 0, 0, 355, 755, 0, 0,
    2573, 877, 2582, 2591, 2502, 3010, 3048, 0, 0, 0, 0, 947, 2688, 0, 0, 0, 0, 0, 1480, 3160, 0,
    0, 78, 0, 792, 342, 1171, 2184, 0, 161, 943, 1188, 464, 2277, 1012, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 5, 1408, 1721, 107, 1619, 2322, 0, 0, 2059, 2666, 0, 0, 1504, 1510, 1516, 0, 0, 0, 0, 454,
    1733, 0, 0, 0, 1193, 0, 2192, 2386, 2439, 2793, 0, 686, 533, 1469, 0, 2121, 0, 0, 0, 0, 0,
    381, 0, 1135, 222, 0, 0, 0, 398, 404, 0, 0, 0, 0, 102, 0, 0, 0, 2560, 0, 0, 840, 497, 0,
    1243, 1865, 0, 0, 0, 0, 0, 0, 0, 928, 1103, 1815, 0, 1540, 0, 0, 0, 0, 0, 0, 0, 2081, 736,
    1120, 1873, 2479, 3091, 3105, 3130, 972, 51, 0, 0, 1548, 1152, 0, 0, 0, 1950, 0, 0, 0, 0, 0,
    0, 1531, 0, 2847, 1266, 0, 0, 0, 1369, 0, 0, 0, 0, 0, 2913, 13, 0, 0, 1788, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 64, 0, 92, 0, 0, 0, 0, 0, 921, 2698, 0, 0, 0, 0, 0, 0, 2029, 88, 0, 0, 3070, 476,
    0, 0, 0, 0, 0, 0, 0, 2921, 0, 0, 0, 0, 0, 2527, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2801, 899,
    2810, 0, 0, 1934, 2954, 0, 0, 0, 0, 0, 1342, 2368, 0, 0, 0, 410, 3054, 1413, 0, 1336, 0, 0,
    179, 0, 0, 0, 2356, 0, 0, 0, 0, 34, 0, 0, 868, 0, 0, 0, 1260, 444, 3219, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 1555, 2177, 0, 813, 0, 0, 1810, 0, 1591, 0, 194, 966, 1680, 0, 0, 0, 0, 0, 57, 765,
    805, 597, 40, 156, 459, 1207, 1475, 1782, 2494, 2938, 0, 1655, 0, 1400, 0, 1288, 0, 0, 648,
    0, 0, 1906, 0, 2137, 0, 1324, 1330, 0, 831, 1219, 1601, 0, 0, 0, 0, 0, 1115, 0, 0, 0, 0, 0,
    0, 2472, 1566, 0, 0, 0, 3041, 574, 2253, 490, 0, 1, 1964, 2336, 2489, 0, 0, 0, 0, 0, 0, 1213,
    2733, 0, 0, 0, 0, 2464, 0, 0, 1743, 0, 0, 0, 1486, 503, 0, 2380, 200, 0, 0, 0, 0, 0, 0, 0, 0,
    1624, 0, 0, 0, 849, 0, 2837, 3023, 0, 562, 2567, 2906, 0, 519, 0, 3125, 1614, 0, 234, 2285,
    0, 0, 2143, 0, 0, 0, 3183, 0, 0, 0, 0, 2161, 0, 952, 2399, 0, 1439, 0, 0, 0, 0, 0, 2035, 0,
    0, 0, 0, 0, 0, 74, 165, 1929, 993, 1690, 2206, 0, 0, 0, 0, 0, 0, 707, 0, 0, 0, 0, 674, 0, 0,
    1522, 1940, 2510, 0, 0, 0, 0, 0, 1182, 1753, 0, 0, 0, 0, 1018, 2900, 0, 0, 0, 0, 0, 1725, 0,
    0, 0, 2534, 0, 2211, 859, 0, 0, 730, 2047, 3174, 0, 0, 1432, 2292, 0, 0, 0, 2521, 1629, 134,
    301, 2350, 2614, 2727, 3154, 1177, 988, 1686, 3234, 1802, 0, 1577, 2012, 427, 3140, 0, 0,
    1355, 0, 0, 117, 272, 2453, 2886, 0, 0, 0, 0, 1585, 2761, 1080, 2769, 0, 0, 0, 0, 0, 318, 0,
    1716, 387, 2754, 245, 3166, 0, 0, 0, 2343, 2709, 0, 0, 1708, 510, 0, 0, 0, 0, 3223, 0, 2232,
    0, 1091, 1097, 1305, 1312, 0, 0, 0, 1451, 0, 2425, 0, 0, 1857, 0, 1458, 978, 2624, 0, 0, 0,
    0, 0, 0, 0, 1831, 0, 0, 327, 0, 30, 1319, 174, 0, 0, 257, 0, 3150, 0, 0, 0, 0, 0, 0, 0, 0,
    290, 0, 0, 0, 348, 0, 2219, 2263, 0, 0, 0, 0, 0, 0, 0, 1051, 2967, 0, 112, 2085, 449, 2100,
    2995, 0, 0, 0, 0, 0, 778, 0, 2433, 2149, 2720, 0, 613, 0, 0, 0, 0, 0, 0, 2065, 0, 1823, 525,
    140, 146, 1916, 2515, 0, 785, 0, 0, 9, 152, 3115, 0, 0, 1968, 2634, 2642, 0, 0, 2819, 1384,
    2053, 2550, 2828, 125, 2741, 0, 0, 184, 1495, 0, 0, 0, 0, 0, 0, 0, 0, 1348, 2240, 0, 0, 1695,
    2879, 306, 1847, 2132, 0, 1161, 0, 0, 0, 0, 0, 0, 0, 0, 714, 2457, 681, 3095, 628, 633, 1086,
    3100, 3135, 0, 1063, 2126, 0, 0, 239, 1129, 2169, 3191, 0, 2541, 0, 69, 824, 0, 0, 1225, 0,
    2868, 0, 0, 0, 0, 0, 1641, 3144, 0, 0, 84, 0, 1464, 0, 771, 0, 0, 1998, 1923, 96, 0, 0, 3035,
    0, 0, 26, 3087, 0, 169, 638, 0, 0, 0, 0, 0, 0, 1273, 0, 1702, 1028, 0, 362, 0, 0, 0, 0, 189,
    2658, 0, 0, 1141, 998, 0, 0, 2115, 333, 1895, 2393, 2600, 0, 0, 1911, 3120, 760, 0, 0, 741,
    374, 888, 0, 0, 0, 2002, 2362, 0, 0, 0, 0, 0, 121, 217, 1738, 2308, 2315, 3200, 0, 0, 0, 0,
    0, 1362, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2374, 0, 206, 1376, 0, 0, 663, 0, 1984, 2748,
    3110, 0, 0, 0, 0, 0, 0, 0, 1764, 0, 45, 0, 0, 2446, 0, 0, 0, 983, 0, 0, 0, 1040, 0, 0, 1419,
    0, 0, 0, 0, 3228, 0, 798, 1889, 2199, 3207, 0, 0, 2413, 2419, 0, 0, 1426, 0, 416, 550, 0, 0,
    0, 0, 669, 0, 0, 0, 282, 0, 700, 312, 749, 1109, 2677, 2018, 2979, 0, 2072, 0, 19, 213, 1607,
    657, 2403, 2408, 2650, 1074, 1796, 3215, 0, 0, 0, 0, 0, 0, 1976, 2092, 436, 540, 819, 961,
    1675, 1759, 1776, 2107, 2329, 908, 2607, 0, 129, 368, 0, 0, 0, 0, 0,
];

/// The record of each unit's first symbol.
pub static SYMBOL_RECORDS: [u16; 300] = [
    1, 5, 9, 26, 30, 40, 45, 51, 64, 69, 84, 88, 92, 96, 102, 107, 112, 117, 121, 125, 129, 152,
    156, 161, 165, 169, 174, 179, 184, 189, 194, 200, 213, 217, 222, 234, 245, 257, 272, 282,
    290, 301, 312, 327, 342, 348, 368, 374, 387, 398, 410, 416, 427, 436, 444, 449, 454, 459,
    464, 470, 483, 503, 510, 519, 525, 533, 540, 550, 562, 574, 586, 597, 613, 628, 638, 643,
    648, 657, 663, 669, 674, 686, 700, 707, 714, 722, 736, 741, 749, 755, 760, 765, 771, 778,
    785, 792, 798, 805, 813, 819, 824, 831, 840, 849, 859, 868, 877, 888, 899, 908, 921, 928,
    943, 947, 956, 961, 978, 983, 988, 993, 998, 1012, 1018, 1028, 1040, 1051, 1063, 1074, 1080,
    1086, 1091, 1103, 1109, 1115, 1120, 1129, 1135, 1141, 1152, 1161, 1171, 1177, 1182, 1193,
    1207, 1213, 1219, 1225, 1243, 1260, 1266, 1273, 1282, 1288, 1294, 1305, 1319, 1324, 1336,
    1342, 1348, 1355, 1362, 1369, 1376, 1384, 1392, 1400, 1408, 1426, 1445, 1464, 1469, 1475,
    1480, 1495, 1504, 1531, 1540, 1548, 1555, 1566, 1577, 1585, 1591, 1601, 1607, 1614, 1619,
    1624, 1629, 1641, 1655, 1675, 1680, 1686, 1690, 1695, 1702, 1708, 1716, 1721, 1733, 1738,
    1743, 1753, 1764, 1770, 1776, 1782, 1788, 1796, 1802, 1815, 1823, 1831, 1839, 1847, 1857,
    1865, 1873, 1878, 1889, 1895, 1906, 1911, 1916, 1923, 1929, 1934, 1940, 1950, 1964, 1968,
    1976, 1984, 1998, 2012, 2029, 2047, 2053, 2059, 2065, 2072, 2081, 2115, 2121, 2126, 2132,
    2137, 2143, 2149, 2155, 2161, 2184, 2192, 2199, 2206, 2211, 2232, 2253, 2277, 2300, 2308,
    2322, 2329, 2336, 2343, 2350, 2356, 2362, 2368, 2374, 2380, 2386, 2393, 2399, 2403, 2413,
    2433, 2439, 2446, 2453, 2457, 2479, 2489, 2494, 2502, 2515, 2521, 2527, 2534, 2541, 2550,
    2560, 2567, 2573, 2582, 2591, 2600,
];

/// The prefixes that each unit takes. `None` is for an affine unit.
pub static PREFIXES: [Option<Prefixes>; 300] = [
    Some(P::Si), Some(P::Si), Some(P::Si), Some(P::Si), Some(P::Si), Some(P::Si), Some(P::Si), Some(P::Data), Some(P::None),
    Some(P::None), Some(P::Si), Some(P::Si), Some(P::Si), Some(P::Si), Some(P::Si), Some(P::Si), Some(P::Si), Some(P::Si),
    Some(P::Si), Some(P::Si), Some(P::Si), Some(P::Si), Some(P::Si), Some(P::Si), Some(P::Si), Some(P::Si), Some(P::Si),
    Some(P::Si), Some(P::Si), Some(P::Si), Some(P::Si), Some(P::None), Some(P::None), Some(P::None), Some(P::None),
    Some(P::Si), Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None),
    Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None),
    Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None),
    Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None),
    Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None),
    Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::Si), Some(P::None), Some(P::None), Some(P::None),
    Some(P::None), Some(P::None), Some(P::None), Some(P::Si), Some(P::None), Some(P::None), Some(P::Si), Some(P::None),
    Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None),
    Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None),
    Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None),
    Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::Si), Some(P::Si), Some(P::None), Some(P::None),
    Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None),
    Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::Si), Some(P::None), Some(P::None), Some(P::None),
    Some(P::None), Some(P::Si), Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None),
    Some(P::None), Some(P::Si), Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None),
    Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::Si), Some(P::None), Some(P::None),
    Some(P::Si), Some(P::Si), Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None),
    Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None), None, None, Some(P::Si),
    Some(P::Si), Some(P::Si), Some(P::Si), Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None),
    Some(P::None), Some(P::None), Some(P::Si), Some(P::Si), Some(P::None), Some(P::None), Some(P::None), Some(P::None),
    Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::Si), Some(P::Si), Some(P::Si),
    Some(P::Si), Some(P::None), Some(P::None), Some(P::Si), Some(P::Si), Some(P::Si), Some(P::Si), Some(P::Si),
    Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None),
    Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None),
    Some(P::None), Some(P::None), Some(P::Si), Some(P::None), Some(P::Si), Some(P::Si), Some(P::Si), Some(P::None),
    Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::Si), Some(P::Si),
    Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None),
    Some(P::None), Some(P::None), Some(P::None), Some(P::Data), Some(P::Data), Some(P::Si), Some(P::None), Some(P::Si),
    Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None),
    Some(P::None), Some(P::Si), Some(P::None), Some(P::None), Some(P::None), None, None, None, None, None, None,
    Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::Si), Some(P::Si),
    Some(P::Data), Some(P::Small), Some(P::Small), Some(P::Small), Some(P::None), Some(P::None), Some(P::None),
    Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None),
    Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None), Some(P::None),
    Some(P::None), Some(P::None), Some(P::None), Some(P::None),
];

/// The nodes of a tree: flags, a label in lower-case Latin-1, any value, then any children after
/// their size. Numbers have two bytes, the high one first. Siblings are sorted.
pub static NAMES: &[u8] = b"\
    \x81a\x01\x01\x81b\x00Xfampere\x00\xcdgcoulomb\x00\xceefarad\x00\xd0\x84henr\x00\x0a#ies\x00\
    \xd1!y\x00\xd1cmho\x00\xd3cohm\x00\xd2\x81s\x00\x15&iemens\x00\xd3iorbed\x20rad\x00\xdddvolt\
    \x00\xcfccre\x00P\xe2mp\x00\x03\x00\x18e\x20hour\x00\xc8\xe3ere\x00\x03\x00\x08e\x20hour\x00\
    \xc8gngstrom\x003gpostilb\x00\xe5\x81r\x000\x81c\x00(\x81\x20\x00\x12fminute\x00*fsecond\x00+f\
    minute\x00*fsecond\x00+ae\x00Npstronomical\x20unit\x00I\x81t\x00!hmosphere\x00\x99nomic\x20mas\
    s\x20unit\x00q\x22to\x80\x05\x81b\x00\xdd\x81a\x00/\xe1r\x00\x98\x00\x18&\x20gauge\x01\x08an\
    \x00Rcrel\x00bbye\x00\x9cisis\x20point\x00\xeebud\x00\xf6\x81e\x000\x82at\x00\x1d+\x20per\x20m\
    inute\x01\x17,s\x20per\x20minute\x01\x17gcquerel\x00\x1bal\x00\xf7\x81i\x00(bot\x00\xcd\xe1t\
    \x00\x07\x00\x1d+\x20per\x20second\x00\xf5,s\x20per\x20second\x00\xf5\x81o\x00\x19\x85ard\x20f\
    \x00\x0c#eet\x00m#oot\x00mbhr\x00\xbasritish\x20thermal\x20unit\x00\xb0eushel\x00c\xe3yte\x00\
    \xf4\x00\x07$rate\x01\x13\x81c\x01S\x81a\x00\x16elorie\x00\xaeendela\x00\x05crat\x00r\x81e\x00\
    \xa0%lsius\x00\xa9\x82nt\x00\x93\xa1i\x80\x0b\x00~%grade\x00\xa9\x83met\x00p\x82er\x003\x84\
    \x20of\x20\x00\x12'mercury\x00\xa1%water\x00\xa5\x85s\x20of\x20\x00\x12'mercury\x00\xa1%water\
    \x00\xa5\x82re\x003\x84\x20of\x20\x00\x12'mercury\x00\xa1%water\x00\xa5\x85s\x20of\x20\x00\x12\
    'mercury\x00\xa1%water\x00\xa5\x82ur\x00\x0a#ies\x00&!y\x00&dhain\x00@kircular\x20mil\x00S\x22\
    lo\x00\xb9\x81o\x00!immon\x20year\x00$brd\x00n\x81u\x00\x0cdlomb\x00\x11bnt\x01\x1e\x81u\x00R\
    \x84bic\x20\x00;\x88centimet\x00\x0aber\x00Vbre\x00V\x81f\x00\x22.eet\x20per\x20minute\x00\x88\
    .oot\x20per\x20minute\x00\x88ap\x00[crie\x00\xdccsec\x01\x0f\x81d\x03t\x81a\x00\x1adlton\x00q\
    \x82rc\x00\x0a#ies\x00\xc7ay\x00\xc7ay\x00\x20%b\x20spl\x00\xfe\x81e\x03\x09cbye\x00\xdb\x81c\
    \x01\x9c!a\x80\x0d\xa1i\x80\x0c\x01\x92\xe3bel\x00\x08\x01\x8a\x81\x20\x01\x1e\xa7carrier\x01!\
    \x00\x0d*\x20per\x20hertz\x01**full\x20scale\x00\xff%hertz\x01\x00)isotropic\x01\x20\x82mi\x00\
    1gcrovolt\x00\xfd\xe7lliwatt\x00\xfa\x00\x1b*\x20per\x20hertz\x01)+s\x20per\x20hertz\x01)\x82r\
    e\x00\x5c\x81\x20\x00K*audio\x20line\x01%(kilowatt\x01\x22)millivolt\x01#\x8asquare\x20met\x00\
    \x0a\x22er\x01&\x22re\x01&-ten\x20nanovolts\x01$*flectivity\x01'4sound\x20pressure\x20level\
    \x00\xfe(unloaded\x00\xfcdvolt\x00\xfb\xe4watt\x00\xf9\x00\x1b*\x20per\x20hertz\x01(+s\x20per\
    \x20hertz\x01(\x82s\x20\x00c\xa7carrier\x01!\x00\x0d*\x20per\x20hertz\x01**full\x20scale\x00\
    \xff)isotropic\x01\x20,reflectivity\x01'4sound\x20pressure\x20level\x00\xfe(unloaded\x00\xfc\
    \x81g\x00\xe1\x81\x20\x00\x10!c\x00\xa9!f\x00\xaa!k\x00\x04!r\x00\xa8\xe3ree\x00)\x00\xc5\x81\
    \x20\x00^\xa1c\x00\xa9\x00\x17\x81e\x00\x13%lsius\x00\xa9(ntigrade\x00\xa9\xa1f\x00\xaa\x00\
    \x0c)ahrenheit\x00\xaa\xa1k\x00\x04\x00\x08%elvin\x00\x04\xa1r\x00\xa8\x00\x1b&ankine\x00\xa8&\
    eaumur\x01\x05&\xe9aumur\x01\x05\x82s\x20\x00^\xa1c\x00\xa9\x00\x17\x81e\x00\x13%lsius\x00\xa9\
    (ntigrade\x00\xa9\xa1f\x00\xaa\x00\x0c)ahrenheit\x00\xaa\xa1k\x00\x04\x00\x08%elvin\x00\x04\
    \xa1r\x00\xa8\x00\x1b&ankine\x00\xa8&eaumur\x01\x05&\xe9aumur\x01\x05\x22ka\x80\x0d\x84lta\x20\
    \x00k'celsius\x01\x02\x86degree\x00K\x81\x20\x00!'celsius\x01\x02*fahrenheit\x01\x03'reaumur\
    \x01\x04\x82s\x20\x00!'celsius\x01\x02*fahrenheit\x01\x03'reaumur\x01\x04*fahrenheit\x01\x03dn\
    ier\x00\x80\x84iopt\x00\x0aber\x00Mbre\x00Mjobson\x20unit\x01\x1d\x81r\x00\x19bam\x00u\x82y\
    \x20\x00\x0fdpint\x00fequart\x00ecyne\x00\x8c\x81e\x00\x8fgc\x20therm\x00\xb4\x85lectr\x007\
    \x82ic\x00\x1e+\x20horsepower\x00\xbf-al\x20horsepower\x00\xbf\x82on\x00\x0fe\x20volt\x00\xabd\
    volt\x00\xab\x86nzyme\x20\x00\x17mactivity\x20unit\x01\x14dunit\x00\xeb%otvos\x00\x86iquivalen\
    t\x01\x15brg\x00\xac\x81x\x00\x09!a\x80\x14\x22bi\x80\x1e\x81f\x00\xe2\x81a\x00\x1f(hrenheit\
    \x00\xaa\xe3rad\x00\x13\x00\x05bay\x01\x1cdthom\x00>\x81e\x00,\xa2et\x007\x00\x19\x84\x20of\
    \x20\x00\x12'mercury\x00\xa3%water\x00\xa7#mto\x80\x06crmi\x005\x81l\x00\x1c#\x20oz\x00]\x84ui\
    d\x20\x00\x0fddram\x00`eounce\x00]\x81o\x00S\xa2ot\x007\x00B\x81\x20\x00+fcandle\x00\xe1glambe\
    rt\x00\xe7\x83of\x20\x00\x12'mercury\x00\xa3%water\x00\xa7fcandle\x00\xe1glambert\x00\xe7grtni\
    ght\x00\x22\x22pm\x01\x0cgranklin\x00\xd4furlong\x00B\x81g\x00\xea\x81a\x00e\x81l\x00,dileo\
    \x00\x84\xe3lon\x00X\x00\x1d+\x20per\x20minute\x00\x87,s\x20per\x20minute\x00\x87\x81u\x001\
    \x83ge\x20\x00&#bar\x01\x08jkilopascal\x01\x09jmegapascal\x01\x0a#psi\x01\x07\x22ss\x00\xc9\
    \x81i\x00\x19\x22bi\x80\x1b\x22ga\x80\x11\x81l\x00\x0bdbert\x00\xccal\x00\x5cbon\x00.\x22ph\
    \x01\x0d\x81r\x00V\x81a\x00Cddian\x00.bin\x00v\xe1m\x00\x01\x00-&\x20force\x00\x8d\xe2me\x00\
    \x01\x00\x13&\x20force\x00\x8d's\x20force\x00\x8d's\x20force\x00\x8day\x00\x1clegorian\x20year\
    \x00%\x81h\x00a\x81a\x00\x0dbnd\x00=ertree\x00\xbb\x81e\x00$\x82ct\x00\x0acare\x00O!o\x80\x0e\
    \x82nr\x00\x0a#ies\x00\x18ay\x00\x18#rtz\x00\x0f\x81o\x00\x10(rsepower\x00\xbdbur\x00\x091undr\
    ed\x20cubic\x20feet\x01\x10\x81i\x00\xb7\x88mperial\x20\x008fbushel\x00lkfluid\x20ounce\x00k\
    \x81g\x00\x0eeallon\x00gcill\x00jdpint\x00iequart\x00h\x81n\x00p\xa2ch\x006\x009\x84\x20of\x20\
    \x00\x12'mercury\x00\xa2%water\x00\xa6\xa2es\x006\x00\x19\x84\x20of\x20\x00\x12'mercury\x00\
    \xa2%water\x00\xa6\x8cternational\x20\x00!gcalorie\x00\xafmtable\x20calorie\x00\xafdunit\x01\
    \x01\x81j\x00%\x84ansk\x00\x0a#ies\x00\xe0ay\x00\xe0doule\x00\x0bjulian\x20year\x00#\x81k\x00\
    \xd7\x81a\x00\x0dctal\x00\x1edyser\x00Leelvin\x00\x04\x81i\x00\xb4\x22bi\x80\x19\xa2lo\x80\x0f\
    \x00{\x84gram\x00+&\x20force\x00\x8e\x82me\x00\x13&\x20force\x00\x8e's\x20force\x00\x8e's\x20f\
    orce\x00\x8e\x83met\x00<\x82er\x00\x19)\x20per\x20hour\x00\x83*s\x20per\x20hour\x00\x83\x82re\
    \x00\x19)\x20per\x20hour\x00\x83*s\x20per\x20hour\x00\x83dpond\x00\x8e\xe1p\x00\x92\x00'0\x20p\
    er\x20square\x20inch\x00\x9f1s\x20per\x20square\x20inch\x00\x9fcnot\x00\x81\x81l\x00\x85\x81a\
    \x00\x10embert\x00\xe6engley\x00\xb8\x81i\x00(\x83ght\x00\x0fe\x20year\x00Jdyear\x00Jbnk\x00A\
    \x81t\x00\x0aber\x00Ubre\x00U\x84ong\x20\x00+mhundredweight\x00|\xe3ton\x00~\x00\x13&\x20force\
    \x00\x94's\x20force\x00\x94\x22pm\x01\x0e\x81u\x00\x0acmen\x00\x19!x\x00\x1a\x81m\x02M\x81a\
    \x00$9vlink\x20centidegree\x20celsius\x01\x06exwell\x00\xcb\x81e\x00\x87\x22bi\x80\x1a3chanica\
    l\x20horsepower\x00\xbd\x22ga\x80\x10\x81t\x00c\xe2er\x00\x00\x00\x19)\x20of\x20water\x01\x0b*\
    s\x20of\x20water\x01\x0b\x81r\x00?\xe1e\x00\x00\x00\x19)\x20of\x20water\x01\x0b*s\x20of\x20wat\
    er\x01\x0b\x83ic\x20\x00\x1a*horsepower\x00\xbe\xe3ton\x00p\x00\x05bne\x00pbho\x00\x15\x81i\
    \x01|\xa3cro\x80\x09\x00\x1eiarcsecond\x00-\xa4inch\x00<\x00\x05\x22es\x00<an\x004\xe1l\x00;\
    \x01*\xe1e\x009\x00[\x85\x20per\x20\x00%$hour\x00\x82/imperial\x20gallon\x00\x8b)us\x20gallon\
    \x00\x8a\x86s\x20per\x20\x00%$hour\x00\x82/imperial\x20gallon\x00\x8b)us\x20gallon\x00\x8a\xa2\
    li\x80\x0a\x00\xc2iarcsecond\x00,\x86degree\x00\x1d+\x20per\x20second\x01+,s\x20per\x20second\
    \x01+\x83met\x00p\x82er\x003\x84\x20of\x20\x00\x12'mercury\x00\xa0%water\x00\xa4\x85s\x20of\
    \x20\x00\x12'mercury\x00\xa0%water\x00\xa4\x82re\x003\x84\x20of\x20\x00\x12'mercury\x00\xa0%wa\
    ter\x00\xa4\x85s\x20of\x20\x00\x12'mercury\x00\xa0%water\x00\xa4won\x20british\x20thermal\x20u\
    nit\x00\xb2\x81n\x00\x22bim\x00a\xe3ute\x00\x1f\x00\x15'\x20of\x20arc\x00*(s\x20of\x20arc\x00*\
    \x82ol\x00\x10\x81a\x00\x08!l\x00\xe9!r\x00\xe8ae\x00\x06\x81n\x00@\x81a\x00\x1c\x22no\x80\x08\
    fto\x20mil\x000kutical\x20mile\x00:\x81e\x00\x0dcper\x00\xf8dwton\x00\x0a\x81i\x00\x0bdbble\
    \x00\xf3at\x00\xe3\x81o\x00Edctet\x00\xf4fersted\x00\xcabhm\x00\x14iil\x20barrel\x00besmole\
    \x01\x16\xe4unce\x00t\x00\x13&\x20force\x00\x91's\x20force\x00\x91\x81p\x01\xf8\x81a\x00d\x81r\
    \x00Ycsec\x00K\x81t\x00O\x85\x20per\x20\x00\x1f'billion\x00\xf1'million\x00\xf0(trillion\x00\
    \xf2\x86s\x20per\x20\x00\x1f'billion\x00\xf1'million\x00\xf0(trillion\x00\xf2dscal\x00\x10\x81\
    e\x00W\x22bi\x80\x1dbck\x00dinnyweight\x00x\x81r\x008\x81\x20\x00\x1a\xa4cent\x00\xec\x00\x09&\
    \x20mille\x00\xef%mille\x00\xed$cent\x00\xec\x81m\x00\x0f$ille\x00\xed%yriad\x00\xee\x22ta\x80\
    \x13chot\x00\xe2\x81i\x00\x10\x22co\x80\x07bnt\x00Zcxel\x01\x1f\x81o\x00\xd3cise\x00\xc3\x8ast\
    script\x20p\x00\x0dcica\x00Fdoint\x00E\xe3und\x00s\x00\xab\x81\x20\x00S\xa5force\x00\x90\x00\
    \x1d\x8c\x20per\x20square\x20\x00\x0e$foot\x00\x9e$inch\x00\x9d\x81m\x00\x0c#ass\x00scole\x00\
    \xea\x8bper\x20square\x20\x00\x0e$foot\x00\x9e$inch\x00\x9dbal\x00\x95\x82s\x20\x00J\xa5force\
    \x00\x90\x00\x1d\x8c\x20per\x20square\x20\x00\x0e$foot\x00\x9e$inch\x00\x9d$mass\x00s\x8bper\
    \x20square\x20\x00\x0e$foot\x00\x9e$inch\x00\x9d\x81p\x00\x1c+b\x20by\x20volume\x01\x19+m\x20b\
    y\x20volume\x01\x18\x89rinters\x20p\x00\x0dcica\x00Hdoint\x00G(si\x20gauge\x01\x07\x82qu\x00\
    \x1d\x81a\x00\x09ad\x00\xb3brt\x00Y\x81e\x00\x0c#cto\x80\x01#tta\x80\x18\x81r\x00\xb7\x81a\x00\
    \x0fddian\x00\x0denkine\x00\xa8\x81e\x00jofrigeration\x20ton\x00\xc0jgister\x20ton\x00oam\x00\
    \xde\xe8volution\x00/\x005\x85\x20per\x20\x00\x12&minute\x001&second\x002\x86s\x20per\x20\x00\
    \x12&minute\x001&second\x002byn\x00\xc5bhe\x00\xc6\x81o\x00\x1bad\x00?fentgen\x00\xdf\x81n\x00\
    \x0a\x22na\x80\x17\x22to\x80\x02fydberg\x00\xbcf\xf6ntgen\x00\xdf\x81s\x01\x93\xe5econd\x00\
    \x02\x00\x15'\x20of\x20arc\x00+(s\x20of\x20arc\x00+\x81h\x008cake\x00'\x84ort\x20\x00+mhundred\
    weight\x00{\xe3ton\x00}\x00\x13&\x20force\x00\x93's\x20force\x00\x93\x82ie\x00\x0e$mens\x00\
    \x15dvert\x00\x1d\x81l\x00\x13\xa4inch\x00\x97\x00\x05\x22es\x00\x97bug\x00\x96\xa9olar\x20mas\
    s\x01\x1b\x00\x05\x22es\x01\x1b-peed\x20of\x20light\x01\x1a\x81t\x00\xab\x81a\x00\x81\x86ndard\
    \x20\x00\x20jatmosphere\x00\x99\x86gravit\x00\x0a#ies\x00\x85!y\x00\x85\x81t\x00Tfampere\x00\
    \xd5gcoulomb\x00\xd4efarad\x00\xd7\x84henr\x00\x0a#ies\x00\xd8!y\x00\xd8cmho\x00\xdacohm\x00\
    \xd9'siemens\x00\xdahute\x20mile\x009dvolt\x00\xd6\x82er\x00\x0ceadian\x00\x0eae\x00Wcilb\x00\
    \xe4\x81o\x00\x0b#kes\x00\xc4bne\x00w\x86urvey\x20\x00\x1edacre\x00Q\x81f\x00\x0c#eet\x00C#oot\
    \x00Cdmile\x00D\x82ve\x00\x10edberg\x00(erdrup\x00\x89\x81t\x01Qiablespoon\x00^\x81e\x002faspo\
    on\x00_\x22bi\x80\x1crchnical\x20atmosphere\x00\x9a\x22ra\x80\x12csla\x00\x17!x\x00\x7f\x81h\
    \x00L\x8dermochemical\x20\x00!tbritish\x20thermal\x20unit\x00\xb1gcalorie\x00\xae\xa2ou\x00;\
    \x00\x14qsand\x20circular\x20mil\x00T\x81o\x00\x9e\x81n\x00\x95\x84\x20of\x20\x00\x16-refriger\
    ation\x00\xc0#tnt\x00\xb6\xe2ne\x00p\x00S\x81\x20\x00%%force\x00\x8f\x83of\x20\x00\x17.oil\x20\
    equivalent\x00\xb7#tnt\x00\xb6\x82s\x20\x00%%force\x00\x8f\x83of\x20\x00\x17.oil\x20equivalent\
    \x00\xb7#tnt\x00\xb6\x85s\x20of\x20\x00\x16-refrigeration\x00\xc0#tnt\x00\xb6brr\x00\x9b\x84ro\
    y\x20\x00\x10eounce\x00yepound\x00zcurn\x00/\x81u\x00\x96wnified\x20atomic\x20mass\x20unit\x00\
    q\x82s\x20\x00wfbushel\x00cccup\x00[kfluid\x20ounce\x00]\x81g\x00\x0eeallon\x00Xcill\x00\x5c\
    \x81p\x00\x0cceck\x00dcint\x00Zequart\x00Y\x87survey\x20\x00\x1edacre\x00Q\x81f\x00\x0c#eet\
    \x00C#oot\x00Cdmile\x00Detherm\x00\xb5\x81v\x00H\xe2ar\x00\xc2\x00\x07dhour\x01\x12\xe3olt\x00\
    \x12\x002\xe7\x20ampere\x00\xc1\x00\x19)\x20reactive\x00\xc2*s\x20reactive\x00\xc2jamperehour\
    \x01\x11\x81w\x00\x1f\xe3att\x00\x0c\x00\x08e\x20hour\x00\xad\x81e\x00\x0bcber\x00\x16bek\x00!\
    \x81y\x00!card\x008cear\x00#\x81o\x00\x11\x22bi\x80\x20#cto\x80\x03#tta\x80\x16\x82ze\x00\x11\
    \x22bi\x80\x1f#pto\x80\x04#tta\x80\x15h\xe5ngstr\xf6m\x003\
";

/// Where the root for each letter from `a` to `z` starts, and then those for other letters.
pub static INITIALS: [u16; 27] = [
    0, 261, 486, 829, 1717, 1864, 2094, 2332, 2433, 2620, 2661, 2880, 3017, 3610, 3678, 3751,
    4259, 4293, 4480, 4887, 5228, 5382, 5458, 5493, 5493, 5530, 5552,
];

/// The names of one word and the prefixes, as `SYMBOLS` has the symbols.
pub static WORDS: &str = "\
    \x00\x08abampere\x01M\x09abamperes\x01M\x09abcoulomb\x01N\x0aabcoulombs\x01N\x07abfarad\x01P\
    \x08abfarads\x01P\x09abhenries\x01Q\x07abhenry\x01Q\x05abmho\x01S\x06abmhos\x01S\x05abohm\x01R\
    \x06abohms\x01R\x09absiemens\x01S\x06abvolt\x01O\x07abvolts\x01O\x04acre\x00P\x05acres\x00P\
    \x03amp\x00\x03\x06ampere\x00\x03\x07amperes\x00\x03\x04amps\x00\x03\x08angstrom\x003\x09angst\
    roms\x003\x08apostilb\x01e\x09apostilbs\x01e\x09arcminute\x00*\x0aarcminutes\x00*\x09arcsecond\
    \x00+\x0aarcseconds\x00+\x03are\x00N\x04ares\x00N\x0aatmosphere\x01\x19\x0batmospheres\x01\x19\
    \x04atto\x10\x05\x03bar\x01\x18\x04barn\x00R\x05barns\x00R\x06barrel\x00b\x07barrels\x00b\x04b\
    ars\x01\x18\x05barye\x01\x1c\x06baryes\x01\x1c\x04baud\x01v\x05bauds\x01v\x09becquerel\x00\x1b\
    \x0abecquerels\x00\x1b\x03bel\x01w\x04bels\x01w\x04biot\x01M\x05biots\x01M\x03bit\x00\x07\x04b\
    its\x00\x07\x04bohr\x01:\x05bohrs\x01:\x06bushel\x00c\x07bushels\x00c\x04byte\x01t\x08byterate\
    \x02\x13\x05bytes\x01t\x07calorie\x01.\x08calories\x01.\x07candela\x00\x05\x08candelas\x00\x05\
    \x05carat\x00r\x06carats\x00r\x07celsius\x01)\x05centi\x10\x0b\x0acentigrade\x01)\x09centuries\
    \x00&\x07century\x00&\x05chain\x00@\x06chains\x00@\x03clo\x019\x04cord\x00n\x05cords\x00n\x07c\
    oulomb\x00\x11\x08coulombs\x00\x11\x05count\x02\x1e\x06counts\x02\x1e\x03cup\x00[\x04cups\x00[\
    \x05curie\x01\x5c\x06curies\x01\x5c\x05cusec\x02\x0f\x06cusecs\x02\x0f\x06dalton\x00q\x07dalto\
    ns\x00q\x07darcies\x01G\x05darcy\x01G\x06darcys\x01G\x03day\x00\x20\x04days\x00\x20\x05debye\
    \x01[\x06debyes\x01[\x04deca\x10\x0d\x04deci\x10\x0c\x07decibel\x00\x08\x08decibels\x00\x08\
    \x06degree\x00)\x07degrees\x00)\x04deka\x10\x0d\x06denier\x01\x00\x07deniers\x01\x00\x07diopte\
    r\x00M\x08diopters\x00M\x07dioptre\x00M\x08dioptres\x00M\x04dram\x00u\x05drams\x00u\x04dyne\
    \x01\x0c\x05dynes\x01\x0c\x0celectronvolt\x01+\x0delectronvolts\x01+\x06eotvos\x01\x06\x0aequi\
    valent\x02\x15\x0bequivalents\x02\x15\x03erg\x01,\x04ergs\x01,\x03exa\x10\x14\x04exbi\x10\x1e\
    \x0afahrenheit\x01*\x05farad\x00\x13\x07faraday\x02\x1c\x08faradays\x02\x1c\x06farads\x00\x13\
    \x06fathom\x00>\x07fathoms\x00>\x04feet\x007\x05femto\x10\x06\x05fermi\x005\x06fermis\x005\x04\
    foot\x007\x0afootcandle\x01a\x0bfootcandles\x01a\x0bfootlambert\x01g\x0cfootlamberts\x01g\x09f\
    ortnight\x00\x22\x0afortnights\x00\x22\x03fpm\x02\x0c\x08franklin\x01T\x09franklins\x01T\x07fu\
    rlong\x00B\x08furlongs\x00B\x07galileo\x01\x04\x08galileos\x01\x04\x06gallon\x00X\x07gallons\
    \x00X\x05gauss\x01I\x04gibi\x10\x1b\x04giga\x10\x11\x07gilbert\x01L\x08gilberts\x01L\x04gill\
    \x00\x5c\x05gills\x00\x5c\x03gon\x00.\x04gons\x00.\x03gph\x02\x0d\x07gradian\x00.\x08gradians\
    \x00.\x05grain\x00v\x06grains\x00v\x04gram\x00\x01\x06gramme\x00\x01\x07grammes\x00\x01\x05gra\
    ms\x00\x01\x04gray\x00\x1c\x05grays\x00\x1c\x04hand\x00=\x05hands\x00=\x07hartree\x01;\x08hart\
    rees\x01;\x07hectare\x00O\x08hectares\x00O\x05hecto\x10\x0e\x07henries\x00\x18\x05henry\x00\
    \x18\x06henrys\x00\x18\x05hertz\x00\x0f\x0ahorsepower\x01=\x04hour\x00\x09\x05hours\x00\x09\
    \x04inch\x006\x06inches\x006\x08janskies\x01`\x06jansky\x01`\x07janskys\x01`\x05joule\x00\x0b\
    \x06joules\x00\x0b\x05katal\x00\x1e\x06katals\x00\x1e\x06kayser\x00L\x07kaysers\x00L\x06kelvin\
    \x00\x04\x07kelvins\x00\x04\x04kibi\x10\x19\x04kilo\x10\x0f\x08kilopond\x01\x0e\x09kiloponds\
    \x01\x0e\x03kip\x01\x12\x04kips\x01\x12\x04knot\x01\x01\x05knots\x01\x01\x07lambert\x01f\x08la\
    mberts\x01f\x07langley\x018\x08langleys\x018\x09lightyear\x00J\x0alightyears\x00J\x04link\x00A\
    \x05links\x00A\x05liter\x00U\x06liters\x00U\x05litre\x00U\x06litres\x00U\x03lpm\x02\x0e\x05lum\
    en\x00\x19\x06lumens\x00\x19\x03lux\x00\x1a\x07maxwell\x01K\x08maxwells\x01K\x04mebi\x10\x1a\
    \x04mega\x10\x10\x05meter\x00\x00\x06meters\x00\x00\x05metre\x00\x00\x06metres\x00\x00\x03mho\
    \x00\x15\x04mhos\x00\x15\x05micro\x10\x09\x0emicroarcsecond\x00-\x0fmicroarcseconds\x00-\x09mi\
    croinch\x00<\x0bmicroinches\x00<\x06micron\x004\x07microns\x004\x03mil\x00;\x04mile\x009\x05mi\
    les\x009\x05milli\x10\x0a\x0emilliarcsecond\x00,\x0fmilliarcseconds\x00,\x04mils\x00;\x05minim\
    \x00a\x06minims\x00a\x06minute\x00\x1f\x07minutes\x00\x1f\x05molal\x01i\x05molar\x01h\x04mole\
    \x00\x06\x05moles\x00\x06\x04nano\x10\x08\x05neper\x01x\x06nepers\x01x\x06newton\x00\x0a\x07ne\
    wtons\x00\x0a\x06nibble\x01s\x07nibbles\x01s\x03nit\x01c\x04nits\x01c\x05octet\x01t\x06octets\
    \x01t\x07oersted\x01J\x08oersteds\x01J\x03ohm\x00\x14\x04ohms\x00\x14\x06osmole\x02\x16\x07osm\
    oles\x02\x16\x05ounce\x00t\x06ounces\x00t\x06parsec\x00K\x07parsecs\x00K\x06pascal\x00\x10\x07\
    pascals\x00\x10\x04pebi\x10\x1d\x04peck\x00d\x05pecks\x00d\x0bpennyweight\x00x\x0cpennyweights\
    \x00x\x07percent\x01l\x08permille\x01m\x09permyriad\x01n\x04peta\x10\x13\x04phot\x01b\x05phots\
    \x01b\x04pico\x10\x07\x04pint\x00Z\x05pints\x00Z\x05pixel\x02\x1f\x06pixels\x02\x1f\x05poise\
    \x01C\x06poises\x01C\x05pound\x00s\x07poundal\x01\x15\x08poundals\x01\x15\x06pounds\x00s\x04qu\
    ad\x013\x05quads\x013\x05quart\x00Y\x06quarts\x00Y\x06quecto\x10\x01\x06quetta\x10\x18\x06radi\
    an\x00\x0d\x07radians\x00\x0d\x07rankine\x01(\x08rankines\x01(\x03rem\x01^\x04rems\x01^\x0arev\
    olution\x00/\x0brevolutions\x00/\x04reyn\x01E\x05reyns\x01E\x03rhe\x01F\x04rhes\x01F\x03rod\
    \x00?\x04rods\x00?\x08roentgen\x01_\x09roentgens\x01_\x05ronna\x10\x17\x05ronto\x10\x02\x07ryd\
    berg\x01<\x08rydbergs\x01<\x06second\x00\x02\x07seconds\x00\x02\x05shake\x00'\x06shakes\x00'\
    \x07siemens\x00\x15\x07sievert\x00\x1d\x08sieverts\x00\x1d\x06slinch\x01\x17\x08slinches\x01\
    \x17\x04slug\x01\x16\x05slugs\x01\x16\x0astatampere\x01U\x0bstatamperes\x01U\x0bstatcoulomb\
    \x01T\x0cstatcoulombs\x01T\x09statfarad\x01W\x0astatfarads\x01W\x0bstathenries\x01X\x09stathen\
    ry\x01X\x07statmho\x01Z\x08statmhos\x01Z\x07statohm\x01Y\x08statohms\x01Y\x0bstatsiemens\x01Z\
    \x08statvolt\x01V\x09statvolts\x01V\x09steradian\x00\x0e\x0asteradians\x00\x0e\x05stere\x00W\
    \x06steres\x00W\x05stilb\x01d\x06stilbs\x01d\x06stokes\x01D\x05stone\x00w\x06stones\x00w\x08sv\
    edberg\x00(\x09svedbergs\x00(\x08sverdrup\x01\x09\x09sverdrups\x01\x09\x0atablespoon\x00^\x0bt\
    ablespoons\x00^\x08teaspoon\x00_\x09teaspoons\x00_\x04tebi\x10\x1c\x04tera\x10\x12\x05tesla\
    \x00\x17\x06teslas\x00\x17\x03tex\x00\x7f\x04thou\x00;\x05tonne\x00p\x06tonnes\x00p\x04torr\
    \x01\x1b\x05torrs\x01\x1b\x04turn\x00/\x05turns\x00/\x03var\x01B\x07varhour\x02\x12\x08varhour\
    s\x02\x12\x04vars\x01B\x04volt\x00\x12\x0evoltamperehour\x02\x11\x0fvoltamperehours\x02\x11\
    \x05volts\x00\x12\x04watt\x00\x0c\x05watts\x00\x0c\x05weber\x00\x16\x06webers\x00\x16\x04week\
    \x00!\x05weeks\x00!\x04yard\x008\x05yards\x008\x04year\x00#\x05years\x00#\x04yobi\x10\x20\x05y\
    octo\x10\x03\x05yotta\x10\x16\x04zebi\x10\x1f\x05zepto\x10\x04\x05zetta\x10\x15\x00\
";

/// Where each of those records starts.
pub static WORD_SLOTS: [u16; 1024] = [
    0, 262, 2748, 2974, 1707, 3294, 0, 0, 0, 0, 0, 0, 0, 3645, 0, 306, 0, 82, 3614, 0, 0, 347, 0,
    0, 3638, 0, 0, 0, 0, 360, 0, 2068, 1529, 1544, 0, 0, 0, 1, 0, 3366, 0, 1315, 1779, 0, 0,
    3062, 0, 0, 0, 0, 0, 36, 0, 0, 0, 507, 3548, 943, 0, 0, 2178, 0, 0, 0, 0, 0, 0, 0, 0, 964,
    2331, 0, 0, 917, 2795, 0, 2275, 2644, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 3223, 426, 2018, 0, 1743,
    0, 3691, 0, 2478, 1139, 0, 0, 0, 0, 562, 0, 1598, 0, 0, 126, 2661, 0, 0, 0, 3105, 924, 0, 0,
    3379, 1358, 0, 1788, 2678, 3675, 0, 2036, 0, 0, 0, 0, 172, 0, 0, 0, 0, 0, 0, 0, 0, 3156, 0,
    0, 1201, 0, 3041, 0, 3187, 0, 3198, 642, 0, 1082, 1930, 3247, 0, 2910, 0, 0, 0, 0, 3513, 0,
    2669, 1273, 0, 3212, 0, 2636, 0, 0, 0, 0, 0, 0, 2506, 1644, 0, 2936, 839, 0, 0, 0, 0, 846, 0,
    0, 0, 0, 0, 1577, 0, 0, 2008, 2408, 0, 0, 0, 3166, 1680, 0, 0, 0, 0, 0, 1030, 1046, 1129,
    1894, 2723, 0, 533, 0, 0, 479, 0, 0, 2552, 2716, 0, 0, 0, 1244, 0, 0, 0, 0, 0, 0, 0, 0, 2880,
    3034, 1217, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2629, 215, 238, 109, 1465, 0, 0, 3076, 3130, 197, 0,
    694, 0, 0, 0, 0, 0, 3623, 0, 0, 0, 0, 687, 0, 0, 0, 1438, 2368, 2696, 1000, 2184, 377, 1503,
    953, 974, 863, 2301, 1015, 313, 2461, 3453, 2029, 499, 0, 0, 0, 0, 0, 0, 3606, 0, 2399, 0, 0,
    0, 0, 1696, 0, 0, 0, 0, 833, 1937, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1348, 1068, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 1459, 0, 0, 1337, 0, 0, 250, 0, 0, 0, 0, 3268, 0, 12, 2469, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 2316, 0, 0, 0, 0, 394, 3460, 0, 1884, 0, 0, 3507, 0, 0, 0, 2442, 0, 0, 485,
    740, 723, 1985, 2249, 3565, 0, 2083, 0, 0, 0, 0, 0, 0, 0, 552, 3393, 1168, 340, 1055, 573,
    992, 70, 1760, 2766, 0, 3003, 0, 0, 0, 1835, 681, 0, 0, 0, 0, 0, 0, 0, 3630, 898, 0, 2757, 0,
    0, 0, 0, 854, 0, 0, 1687, 387, 1841, 0, 0, 0, 0, 0, 0, 0, 933, 1369, 0, 0, 0, 0, 0, 629,
    1559, 0, 621, 3311, 0, 1150, 1410, 1609, 0, 3023, 0, 1552, 0, 0, 0, 0, 0, 0, 1665, 0, 0, 0,
    0, 0, 3404, 1494, 0, 2775, 418, 1945, 0, 0, 0, 0, 0, 0, 2115, 2224, 2874, 411, 1962, 3090,
    204, 0, 0, 0, 0, 1716, 2098, 2207, 0, 0, 3285, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2391, 0, 0, 2588,
    0, 0, 0, 0, 1378, 0, 0, 0, 0, 1823, 2652, 2812, 0, 0, 0, 0, 0, 1726, 0, 3583, 516, 1812,
    3698, 157, 1751, 2090, 1863, 3683, 0, 0, 0, 1230, 2956, 1121, 0, 0, 0, 1734, 0, 3354, 3598,
    0, 2947, 0, 0, 0, 0, 1388, 0, 0, 1101, 2993, 1210, 0, 0, 0, 0, 0, 2622, 0, 0, 0, 1855, 0, 0,
    2819, 0, 2686, 457, 0, 1007, 1298, 1537, 2191, 2308, 753, 1617, 0, 806, 326, 178, 0, 2983,
    2159, 787, 1486, 1627, 0, 0, 3331, 877, 654, 3144, 0, 3541, 672, 761, 0, 0, 0, 0, 0, 0, 1452,
    0, 0, 49, 0, 0, 0, 0, 0, 0, 471, 3591, 0, 0, 3303, 0, 0, 0, 816, 1159, 0, 1917, 985, 0, 0, 0,
    0, 0, 3477, 0, 147, 3653, 0, 0, 1848, 0, 0, 0, 2832, 0, 0, 0, 1953, 1993, 0, 2614, 0, 0, 0,
    0, 0, 0, 0, 0, 3468, 2199, 3235, 2168, 796, 2418, 0, 0, 0, 0, 0, 2451, 2077, 770, 0, 0, 0, 0,
    0, 3320, 0, 59, 0, 0, 0, 92, 0, 2043, 0, 712, 1510, 464, 100, 117, 746, 0, 3277, 526, 0, 778,
    2060, 0, 0, 0, 1475, 0, 1769, 0, 0, 0, 0, 138, 3438, 0, 907, 2867, 0, 0, 0, 0, 0, 0, 0, 664,
    1285, 2429, 2497, 887, 2607, 0, 0, 0, 0, 0, 0, 0, 0, 2285, 3117, 0, 0, 2785, 0, 0, 0, 0, 0,
    0, 0, 0, 275, 0, 3706, 0, 0, 0, 0, 0, 2340, 0, 1805, 0, 3534, 3049, 0, 2846, 0, 0, 3177,
    2257, 1185, 0, 1672, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 287, 0, 451, 2487, 1108,
    0, 1652, 2266, 2707, 0, 0, 602, 2523, 0, 0, 0, 1420, 0, 1178, 0, 3523, 3416, 0, 0, 0, 0, 0,
    0, 0, 870, 0, 0, 1431, 0, 0, 0, 368, 2378, 0, 0, 0, 0, 164, 1970, 0, 0, 2349, 0, 0, 0, 1403,
    0, 0, 2853, 3014, 0, 2861, 0, 0, 2918, 2926, 0, 1088, 0, 0, 0, 1567, 1588, 3343, 2538, 0,
    1798, 0, 2002, 2145, 1258, 2887, 0, 0, 0, 1095, 2051, 2435, 0, 2133, 3260, 3492, 0, 0, 0,
    2567, 1979, 0, 0, 227, 0, 0, 3423, 0, 187, 2293, 1873, 0, 0, 0, 0, 702, 3668, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 2731, 0, 0, 0, 0, 0, 0, 300, 2739, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2898, 583, 0, 0, 0, 0, 2516, 0, 1905, 0, 0, 3484, 3499, 2806,
    2530, 3660, 0, 0, 594, 0, 0, 438, 0, 0, 2242, 0, 0, 0, 0, 1635, 0, 0, 824, 2600, 2966, 0,
    353, 0, 24, 611, 0, 2577, 3430, 0, 731, 2359, 2384, 1304, 492, 0, 0, 0, 0, 3447, 1519, 0, 0,
    402, 1396, 0, 0, 0, 544, 0, 1193, 1327, 0, 0, 0, 0, 2323, 0, 0, 0, 0, 0, 1446, 0, 0, 0, 0, 0,
    0,
];
