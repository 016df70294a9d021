//! The units of UCUM, each defined in the default grammar.

pub struct UcumAtom {
    pub code: &'static str,
    pub definition: &'static str,
    /// Whether it takes prefixes.
    pub is_metric: bool,
}

const fn metric(code: &'static str, definition: &'static str) -> UcumAtom {
    UcumAtom { code, definition, is_metric: true }
}

const fn plain(code: &'static str, definition: &'static str) -> UcumAtom {
    UcumAtom { code, definition, is_metric: false }
}

/// Atoms that some implementations have and UCUM 2.2 lacks. They are read, but never written.
pub static READ_ONLY: &[UcumAtom] = &[plain("Torr", "133.322 Pa")];

/// Every atom that has a size. A prefixed code such as `dB` has a row where a built-in unit is
/// exactly that, or where it is the form to write.
#[rustfmt::skip]
pub static ATOMS: &[UcumAtom] = &[
    // The SI.
    metric("m", "m"), metric("s", "s"), metric("g", "g"), metric("rad", "rad"), metric("K", "K"),
    metric("C", "C"), metric("cd", "cd"), metric("mol", "mol"), metric("sr", "sr"),
    metric("Hz", "Hz"), metric("N", "N"), metric("Pa", "Pa"), metric("J", "J"), metric("W", "W"),
    metric("A", "A"), metric("V", "V"), metric("F", "F"), metric("Ohm", "Ω"), metric("S", "S"),
    metric("Wb", "Wb"), metric("Cel", "°C"), metric("T", "T"), metric("H", "H"), metric("lm", "lm"),
    metric("lx", "lx"), metric("Bq", "Bq"), metric("Gy", "Gy"), metric("Sv", "Sv"),
    metric("kat", "kat"),

    // Numbers and angles. Half a turn in radians is π, without an angle.
    plain("10*", "10"), plain("10^", "10"), plain("[pi]", "0.5 turn/rad"), plain("%", "%"),
    plain("[ppth]", "‰"), plain("[ppm]", "ppm"), plain("[ppb]", "ppb"), plain("[pptr]", "pptr"),
    plain("[car_Au]", "1/24"), plain("deg", "°"), plain("'", "′"), plain("''", "″"),
    plain("gon", "gon"), plain("circ", "turn"), plain("sph", "2 turn sr/rad"),

    // Time.
    plain("min", "min"), plain("h", "hr"), plain("d", "d"), plain("wk", "wk"), plain("a", "yr"),
    plain("a_j", "yr"), plain("a_g", "yr_gregorian"), plain("a_t", "365.24219 d"),
    plain("mo", "yr/12"), plain("mo_j", "yr/12"), plain("mo_g", "yr_gregorian/12"),
    plain("mo_s", "29.53059 d"), plain("[S]", "svedberg"),

    // Metric units beside the SI.
    metric("L", "L"), metric("l", "L"), metric("st", "stere"), metric("ar", "are"),
    plain("har", "ha"), plain("b", "barn"), plain("Ao", "Å"), plain("AU", "au"), metric("pc", "pc"),
    metric("[ly]", "ly"), metric("t", "t"), metric("u", "Da"), plain("[car_m]", "ct"),
    metric("tex", "tex"), plain("[den]", "den"), metric("gf", "gf"), plain("kgf", "kgf"),
    metric("eV", "eV"), metric("mho", "S"), plain("[diop]", "dpt"),

    // Constants, from CODATA 2022.
    metric("[c]", "c"), metric("[g]", "ge"), metric("[h]", "6.62607015e-34 J s"),
    metric("[k]", "1.380649e-23 J/K"), metric("[e]", "1.602176634e-19 C"),
    metric("[eps_0]", "8.8541878188e-12 F/m"), metric("[mu_0]", "1.25663706127e-6 N/A^2"),
    metric("[m_e]", "9.1093837139e-31 kg"), metric("[m_p]", "1.67262192595e-27 kg"),
    metric("[G]", "6.6743e-11 m^3/(kg s^2)"),

    // CGS and radiation. UCUM's `ph` is not the phot of other tables, which is 10^4 lx.
    metric("Ky", "kayser"), metric("Gal", "Gal"), metric("dyn", "dyn"), metric("erg", "erg"),
    metric("P", "P"), metric("St", "St"), metric("Bi", "abA"), metric("Mx", "Mx"), metric("G", "G"),
    metric("Oe", "Oe"), metric("Gb", "gilbert"), metric("sb", "sb"), metric("Lmb", "lambert"),
    metric("ph", "1e-4 lx"), metric("Ci", "Ci"), metric("R", "roentgen"), metric("RAD", "rad_dose"),
    metric("REM", "rem"),

    // Pressure. The column of mercury has six digits in UCUM, and is 3 ppm below our `mmHg`.
    metric("bar", "bar"), plain("atm", "atm"), plain("att", "atm_tech"), plain("[psi]", "psi"),
    metric("m[H2O]", "mH2O"), plain("cm[H2O]", "cmH2O"), plain("mm[H2O]", "mmH2O"),
    plain("[in_i'H2O]", "inH2O"), metric("m[Hg]", "133322 Pa"), plain("mm[Hg]", "133.322 Pa"),
    plain("cm[Hg]", "1333.22 Pa"), plain("[in_i'Hg]", "3386.3788 Pa"),

    // International length, area and volume.
    plain("[in_i]", "in"), plain("[ft_i]", "ft"), plain("[yd_i]", "yd"), plain("[mi_i]", "mi"),
    plain("[fth_i]", "fathom"), plain("[nmi_i]", "nmi"), plain("[kn_i]", "kn"),
    plain("[mil_i]", "mil"), plain("[hd_i]", "hand"), plain("[smoot]", "67 in"),
    plain("[mesh_i]", "in^-1"), plain("[sin_i]", "in^2"), plain("[sft_i]", "ft^2"),
    plain("[syd_i]", "yd^2"), plain("[cml_i]", "cmil"), plain("[cin_i]", "in^3"),
    plain("[cft_i]", "ft^3"), plain("[cyd_i]", "yd^3"), plain("[bf_i]", "board_foot"),
    plain("[cr_i]", "cord"),

    // The US survey.
    plain("[ft_us]", "ft_survey"), plain("[in_us]", "ft_survey/12"),
    plain("[mil_us]", "ft_survey/12000"), plain("[yd_us]", "3 ft_survey"),
    plain("[fth_us]", "6 ft_survey"), plain("[rd_us]", "16.5 ft_survey"),
    plain("[ch_us]", "66 ft_survey"), plain("[lk_us]", "0.66 ft_survey"),
    plain("[rch_us]", "100 ft_survey"), plain("[rlk_us]", "ft_survey"),
    plain("[fur_us]", "660 ft_survey"), plain("[mi_us]", "mi_survey"),
    plain("[srd_us]", "272.25 ft_survey^2"), plain("[acr_us]", "acre_survey"),
    plain("[smi_us]", "mi_survey^2"), plain("[sct]", "mi_survey^2"),
    plain("[twp]", "36 mi_survey^2"),

    // British length, whose inch is 2.539998 cm.
    plain("[in_br]", "2.539998 cm"), plain("[ft_br]", "0.30479976 m"),
    plain("[yd_br]", "0.91439928 m"), plain("[pc_br]", "0.7619994 m"),
    plain("[fth_br]", "1.82879856 m"), plain("[rd_br]", "5.02919604 m"),
    plain("[ch_br]", "20.11678416 m"), plain("[lk_br]", "0.2011678416 m"),
    plain("[mi_br]", "1609.3427328 m"), plain("[nmi_br]", "1853.1825408 m"),
    plain("[kn_br]", "1853.1825408 m/hr"), plain("[acr_br]", "4046.850049400269056 m^2"),

    // Volume: US, metric measures, then British.
    plain("[gal_us]", "gal"), plain("[bbl_us]", "bbl"), plain("[qt_us]", "qt"),
    plain("[pt_us]", "pt"), plain("[cup_us]", "cup"), plain("[gil_us]", "gill"),
    plain("[foz_us]", "floz"), plain("[tbs_us]", "tbsp"), plain("[tsp_us]", "tsp"),
    plain("[fdr_us]", "fldr"), plain("[min_us]", "minim"), plain("[crd_us]", "cord"),
    plain("[bu_us]", "bu"), plain("[pk_us]", "peck"), plain("[gal_wi]", "4 qt_dry"),
    plain("[dqt_us]", "qt_dry"), plain("[dpt_us]", "pt_dry"), plain("[cup_m]", "240 mL"),
    plain("[foz_m]", "30 mL"), plain("[tbs_m]", "15 mL"), plain("[tsp_m]", "5 mL"),
    plain("[drp]", "0.05 mL"), plain("[gal_br]", "gal_imp"), plain("[bu_br]", "bu_imp"),
    plain("[pk_br]", "2 gal_imp"), plain("[qt_br]", "qt_imp"), plain("[pt_br]", "pt_imp"),
    plain("[gil_br]", "gill_imp"), plain("[foz_br]", "floz_imp"), plain("[fdr_br]", "floz_imp/8"),
    plain("[min_br]", "floz_imp/480"),

    // Mass and force: avoirdupois, troy, then the apothecaries'.
    plain("[gr]", "gr"), plain("[lb_av]", "lb"), plain("[oz_av]", "oz"), plain("[dr_av]", "dr"),
    plain("[stone_av]", "st"), plain("[scwt_av]", "short_cwt"), plain("[lcwt_av]", "long_cwt"),
    plain("[ston_av]", "short_ton"), plain("[lton_av]", "long_ton"), plain("[lbf_av]", "lbf"),
    plain("[pwt_tr]", "pennyweight"), plain("[oz_tr]", "ozt"), plain("[lb_tr]", "lb_troy"),
    plain("[sc_ap]", "20 gr"), plain("[dr_ap]", "60 gr"), plain("[oz_ap]", "ozt"),
    plain("[lb_ap]", "lb_troy"), plain("[oz_m]", "28 g"),

    // Type.
    plain("[lne]", "in/12"), plain("[pnt]", "point_dtp"), plain("[pca]", "pica_dtp"),
    plain("[pnt_pr]", "point_printer"), plain("[pca_pr]", "pica_printer"),
    plain("[pied]", "32.48 cm"), plain("[pouce]", "32.48 cm/12"), plain("[ligne]", "32.48 cm/144"),
    plain("[didot]", "32.48 cm/864"), plain("[cicero]", "32.48 cm/72"),

    // Heat.
    plain("[degF]", "°F"), plain("[degR]", "Ra"), plain("[degRe]", "°Ré"), metric("cal", "cal"),
    metric("cal_th", "cal"), plain("[Cal]", "kcal"), metric("cal_IT", "cal_IT"),
    metric("cal_[15]", "4.1858 J"), metric("cal_[20]", "4.1819 J"), metric("cal_m", "4.19002 J"),
    plain("[Btu_IT]", "Btu"), plain("[Btu_th]", "1054.35 J"), plain("[Btu]", "1054.35 J"),
    plain("[Btu_39]", "1059.67 J"), plain("[Btu_59]", "1054.8 J"), plain("[Btu_60]", "1054.68 J"),
    plain("[Btu_m]", "1055.87 J"), plain("[HP]", "hp"),

    // The clinic and the laboratory.
    metric("eq", "eq"), metric("osm", "osm"), metric("U", "U"), metric("[IU]", "IU"),
    metric("[iU]", "IU"), metric("g%", "g/dL"), plain("[PRU]", "133.322 Pa s/mL"),
    plain("[wood'U]", "133.322 Pa min/L"), plain("[MET]", "3.5 mL/(min kg)"), plain("[Ch]", "mm/3"),
    plain("[hnsf'U]", "1"), plain("[HPF]", "1"), plain("[LPF]", "100"),

    // Information and signals.
    metric("bit", "bit"), metric("By", "B"), metric("Bd", "Bd"),
    plain("[m/s2/Hz^(1/2)]", "m s^-2 Hz^(-1/2)"),

    // Gains and levels.
    plain("dB", "dB"), metric("B", "bel"), metric("Np", "Np"), plain("dB[SPL]", "dBSPL"),
    metric("B[SPL]", "10 dBSPL"), plain("dB[V]", "dBV"), metric("B[V]", "10 dBV"),
    plain("dB[mV]", "dBmV"), metric("B[mV]", "10 dBmV"), plain("dB[uV]", "dBμV"),
    metric("B[uV]", "10 dBμV"), plain("dB[10.nV]", "dB10nV"), metric("B[10.nV]", "10 dB10nV"),
    plain("dB[W]", "dBW"), metric("B[W]", "10 dBW"), plain("dB[kW]", "dBkW"),
    metric("B[kW]", "10 dBkW"),
];

/// The atoms that have no size, and the error message for each.
pub static WITHOUT_SIZE: [(&str, &str); 2] = [
    (
        "[arb'U] [USP'U] [GPL'U] [MPL'U] [APL'U] [beth'U] [anti'Xa'U] [todd'U] [dye'U] [smgy'U] \
         [bdsk'U] [ka'U] [knk'U] [mclg'U] [tb'U] [CCID_50] [TCID_50] [EID_50] [PFU] [FFU] [CFU] \
         [IR] [BAU] [AU] [Amb'a'1'U] [PNU] [Lf] [D'ag'U] [FEU] [ELU] [EU] [NTU] [FNU] \
         [hp_X] [hp_C] [hp_M] [hp_Q] [kp_X] [kp_C] [kp_M] [kp_Q]",
        "has no size: it is an arbitrary unit, which a procedure defines; keep its values as \
         plain numbers",
    ),
    (
        "[pH] [p'diop] %[slope] bit_s [hp'_X] [hp'_C] [hp'_M] [hp'_Q]",
        "has no size: its scale is not in proportion to what it measures; keep its values as \
         plain numbers",
    ),
];
