namespace PlateLoadSim.Formats.Ags;

/// <summary>The order, keys, parents, types and units of the groups that PlateLoadSim uses: facts from the AGS's dictionaries.</summary>
internal static class StandardHeadings
{
    // [GROUP<PARENT] starts a group. A heading is NAME,TYPE,UNIT, and a leading _ stands for the group's own name.
    // * marks a key and ! a required field. @FIRST-LAST limits an entry to those versions.
    private const string Table = """
        [PROJ<-] *!_ID,ID _NAME,X _LOC,X _CLNT,X _CONT,X _ENG,X _MEMO,X FILE_FSET,X
        [TRAN<-] *!_ISNO,X !_DATE,DT,yyyy-mm-dd !_PROD,X !_STAT,X _DESC,X !_AGS,X !_RECV,X _DLIM,X _RCON,X _REM,X FILE_FSET,X
        [ABBR<-] *!_HDNG,X *!_CODE,X !_DESC,X _LIST,X _REM,X FILE_FSET,X
        [DICT<-] *!_TYPE,PA *!_GRP,X *_HDNG,X _STAT,PA _DTYP,PT !_DESC,X _UNIT,PU _EXMP,X _PGRP,X _REM,X FILE_FSET,X
        [FILE<-] *!_FSET,X *!_NAME,X _DESC,X _TYPE,PA _PROG,X _DOCT,PA _DATE,DT,yyyy-mm-ddThh:mm _REM,X
        [TYPE<-] *!_TYPE,X !_DESC,X FILE_FSET,X
        [UNIT<-] *!_UNIT,X !_DESC,X _REM,X FILE_FSET,X
        [LOCA<PROJ] *_ID,ID _TYPE,PA _STAT,PA _NATE,2DP,m _NATN,2DP,m _GREF,PA _GL,2DP,m _REM,X _FDEP,2DP,m _STAR,DT,yyyy-mm-dd _PURP,X
            _TERM,X _ENDD,DT,yyyy-mm-dd _LETT,X _LOCX,2DP,m _LOCY,2DP,m _LOCZ,2DP,m _LREF,X _DATM,X _ETRV,2DP,m _NTRV,2DP,m _LTRV,2DP,m
            _XTRL,2DP,m _YTRL,2DP,m _ZTRL,2DP,m _LAT,DMS _LON,DMS _ELAT,DMS _ELON,DMS _LLZ,X _LOCM,X _LOCA,X _CLST,X _ALID,X _OFFS,2DP
            _CNGE,X _TRAN,X FILE_FSET,X _NATD,X@4.0.4- _ORID,X@4.0.4- _ORJO,X@4.0.4- _ORCO,X@4.0.4- _GLDT,DT,yyyy-mm-ddThh:mm@4.2-
            _VSSL,X@4.2- _NSRI,0DP@4.2- _LSRI,0DP@4.2- _LLSI,0DP@4.2-
        [SAMP<LOCA] *LOCA_ID,ID *_TOP,2DP,m *_REF,X *_TYPE,PA *_ID,ID _BASE,2DP,m _DTIM,DT,yyyy-mm-ddThh:mm _UBLO,0DP _CONT,X _PREP,X
            _SDIA,0DP,mm _WDEP,2DP,m _RECV,0DP,% _TECH,X _MATX,X _TYPC,X _WHO,X _WHY,X _REM,X _DESC,X _DESD,DT,yyyy-mm-dd _LOG,X _COND,X
            _CLSS,X _BAR,1DP,Bar@-4.0.4 _BAR,1DP,bar@4.1- _TEMP,0DP,degC@-4.0.4 _TEMP,0DP,DegC@4.1- _PRES,1DP,Bar@-4.0.4
            _PRES,1DP,bar@4.1- _FLOW,1DP,l/min _ETIM,DT,yyyy-mm-ddThh:mm _DURN,T,hh:mm:ss _CAPT,X _LINK,RL GEOL_STAT,X FILE_FSET,X
            _RECL,0DP,mm@4.0.4-
        [PLTG<LOCA] *LOCA_ID,ID *_DPTH,2DP,m *_TESN,X *_CYC,X _PDIA,0DP,mm _SEAT,1DP,kN _FA0,2DP _FA1,2DP _FA2,2DP _SMOD,1DP,MPa
            _EV2,1DP,MPa _MOSR,1DP,MPa/m _EMOD,1DP,MPa _DATE,DT,yyyy-mm-dd _STAB,2SF,% _STYP,X _REM,X _ENV,X _METH,X _CONT,X _CRED,X
            TEST_STAT,X GEOL_STAT,X FILE_FSET,X _OPER,X@4.2-
        [PLTT<PLTG] *LOCA_ID,ID *PLTG_DPTH,2DP,m *PLTG_TESN,X *PLTG_CYC,X *_STG,X *_TIME,1DP,min _LOAD,1DP,kN _SET1,2DP,mm _SET2,2DP,mm
            _SET3,2DP,mm _SET4,2DP,mm _REM,X FILE_FSET,X
        [CONG<SAMP] *LOCA_ID,ID *SAMP_TOP,2DP,m *SAMP_REF,X *SAMP_TYPE,PA *SAMP_ID,ID *SPEC_REF,X *SPEC_DPTH,2DP,m SPEC_DESC,X
            SPEC_PREP,X _TYPE,PA _COND,PA _SDIA,2DP,mm _HIGT,2DP,mm _MCI,MC,%@-4.0.3 _MCI,X,%@4.0.4- _MCF,MC,%@-4.0.3 _MCF,X,%@4.0.4-
            _BDEN,2DP,Mg/m3 _DDEN,2DP,Mg/m3 _PDEN,XN,Mg/m3 _SATR,0DP,% _SPRS,2SF,kPa _SATH,1DP,% _IVR,3DP _REM,X _METH,X _LAB,X _CRED,X
            TEST_STAT,X FILE_FSET,X SPEC_BASE,2DP,m@4.1- _DEV,X@4.1- _MCIS,X@4.1- _CORR,YN@4.1-
        [CONS<CONG] *LOCA_ID,ID *SAMP_TOP,2DP,m *SAMP_REF,X *SAMP_TYPE,PA *SAMP_ID,ID *SPEC_REF,X *SPEC_DPTH,2DP,m *_INCN,X _IVR,3DP
            _INCF,0DP,kPa _INCE,2DP@-4.0.4 _INCE,3DP@4.1- _INMV,2SF,m2/MN _INSC,2SF _CVRT,2SF,m2/yr _CVLG,2SF,m2/yr
            _TEMP,1DP,degC@-4.0.4 _TEMP,1DP,DegC@4.1- _REM,X FILE_FSET,X
        [PMTG<LOCA] *LOCA_ID,ID *_DPTH,2DP,m *_TESN,X _DATE,DT,yyyy-mm-dd _WAT,2DP,m _CONT,X _CREW,X _REF,X _TYPE,PA _DIAM,2DP,mm
            _HO,0DP,kPa _GI,0DP,MPa _CU,0DP,kPa _PL,0DP,kPa _AF,1DP,deg _AD,0DP,deg _AFCV,1DP,deg _METH,X _CRED,X TEST_STAT,X _ENV,X
            _REM,X FILE_FSET,X _NUAR,0DP@4.1- _ORNT,X@4.1-4.1.1 _ORNT,0DP,deg@4.2- _AXIS,X@4.1- _PRWL,2DP,m@4.2- _TC,PA@4.2-
            _STAD,DT,yyyy-mm-ddThh:mm:ss@4.2- _ENDD,DT,yyyy-mm-ddThh:mm:ss@4.2- _TOPP,2DP,m@4.2- _BOTP,2DP,m@4.2- _SBHT,PA@4.2-
            _SBCS,1DP,mm@4.2- _SBCT,PA@4.2- _SBCD,1DP,mm@4.2- _SBCP,0DP,mm@4.2- _FLFT,X@4.2- _FLFP,0DP,kPa@4.2- _TRST,0DP,kN@4.2-
            _PPRD,YN@4.2- _CMT,PA@4.2- _CREM,X@4.2- _CRDT,DT,yyyy-mm-dd@4.2- _ANBY,X@4.2-
        [PMTD<PMTG] *LOCA_ID,ID *PMTG_DPTH,2DP,m *PMTG_TESN,X *_SEQ,0DP _ARM1,3DP,mm@-4.1.1 _ARM2,3DP,mm@-4.1.1 _ARM3,3DP,mm@-4.1.1
            _TPC,1DP,kPa _PPA,1DP,kPa _PPB,1DP,kPa _VOL,1DP,cm3 _REM,X FILE_FSET,X _AX1,3DP,mm@4.1-4.1.1 _AX1,4DP,mm@4.2-
            _AX2,3DP,mm@4.1-4.1.1 _AX2,4DP,mm@4.2- _AX3,3DP,mm@4.1-4.1.1 _AX3,4DP,mm@4.2- _SA1,3DP,mm@4.1-4.1.1 _SA1,4DP,mm@4.2-
            _SA2,3DP,mm@4.1-4.1.1 _SA2,4DP,mm@4.2- _SA3,3DP,mm@4.1-4.1.1 _SA3,4DP,mm@4.2- _SA4,3DP,mm@4.1-4.1.1 _SA4,4DP,mm@4.2-
            _SA5,3DP,mm@4.1-4.1.1 _SA5,4DP,mm@4.2- _SA6,3DP,mm@4.1-4.1.1 _SA6,4DP,mm@4.2- _SAME,3DP,mm@4.1-4.1.1 _SAME,4DP,mm@4.2-
            _TIME,0DP,s@4.2-
        [PMTL<PMTD]@-4.0.3 [PMTL<PMTG]@4.0.4- *LOCA_ID,ID *PMTG_DPTH,2DP,m *PMTG_TESN,X *PMTD_SEQ,0DP@-4.1 *_LNO,0DP _GAA,0DP,MPa@-4.1.1
            _GAA,3SF,MPa@4.2- _SINC,2DP,% _PINC,0DP,kPa _STRA,3DP,% _PRSA,0DP,kPa _NLSA,3DP,MPa _NLSB,3DP _REM,X FILE_FSET,X
            _AXIS,X@4.1- _HP,0DP,kPa@4.2- _HT,0DP,s@4.2- _CR,4DP,%@4.2-
        [PTST<SAMP] *LOCA_ID,ID *SAMP_TOP,2DP,m *SAMP_REF,X *SAMP_TYPE,PA *SAMP_ID,ID *SPEC_REF,X *SPEC_DPTH,2DP,m *_TESN,X SPEC_DESC,X
            SPEC_PREP,X _COND,PA _SZUN,0DP,mm _UNS,0DP,% _DIAM,2DP,mm _LEN,2DP,mm _MC,MC,%@-4.0.3 _MC,X,%@4.0.4- _BDEN,2DP,Mg/m3
            _DDEN,2DP,Mg/m3 _IDIA,2DP,mm _DMET,X _VOID,3DP _K,1SCI,m/s _TSTR,0DP,kPa _HYGR,0DP _ISAT,2SF,% _SAT,X _CONS,X _PDEN,XN,Mg/m3
            _TYPE,PA _CELL,PA _REM,X _METH,X _LAB,X _CRED,X TEST_STAT,X FILE_FSET,X SPEC_BASE,2DP,m@4.1- _DEV,X@4.1- _WCIS,X@4.1-
            _WCF,X,%@4.1- _FSAT,2SF,%@4.1- _TEMP,1DP,DegC@4.1- _SOUR,X@4.1- _BACK,0DP,kPa@4.1- _BVAL,2DP@4.1- _LOSS,X@4.1-
        [GEOL<LOCA] *LOCA_ID,ID *_TOP,2DP,m *_BASE,2DP,m _DESC,X _LEG,PA _GEOL,PA _GEO2,PA _STAT,X _BGS,PA _FORM,X _REM,X FILE_FSET,X
            _BNDF,PA@4.2-
        """;

    public static List<GroupDefinition> In(AgsVersion version)
    {
        var groups = new List<GroupDefinition>();
        foreach (var word in Table.Replace('\n', ' ').Split(' ', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries))
        {
            var entry = word.Split('@');
            if (entry.Length > 1 && !Covers(entry[1].Split('-'), version))
            {
                continue;
            }

            if (word[0] == '[')
            {
                groups.Add(new GroupDefinition(entry[0][1..5], entry[0][6..^1]));
                continue;
            }

            var parts = entry[0].Split(',');
            var name = parts[0].TrimStart('*').TrimStart('!');
            groups[^1].Add(new HeadingDefinition(
                name[0] == '_' ? groups[^1].Name + name : name,
                parts[1],
                parts.Length > 2 ? parts[2] : "",
                IsKey: word[0] == '*',
                IsRequired: word[0] == '!' || word[1] == '!'));
        }

        return groups;
    }

    private static bool Covers(string[] range, AgsVersion version) =>
        Array.IndexOf(AgsVersions.Names, range[0]) <= (int)version
        && (range[1].Length == 0 || Array.IndexOf(AgsVersions.Names, range[1]) >= (int)version);
}
