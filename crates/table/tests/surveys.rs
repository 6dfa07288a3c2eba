//! The layouts of site-survey and drive-test tools. The headings are theirs; the rows are made up.

mod common;
use common::*;
use nakagami_outage_table::{Choice, Options, Role, Unit, parse};

const LEVELS: [(f64, f64); 2] = [(1.0, 1e-7), (1.0, 1e-8)];

#[track_caller]
fn assert_settled(text: &str, question: &str, options: Options) {
    assert_refuses(&[(text, question)]);
    assert_rows(&parse(text.as_bytes(), options).unwrap(), &LEVELS, text);
}

#[test]
fn wigle_and_airport_scans_need_no_option() {
    assert_all_read(
        &LEVELS,
        &[
            "WigleWifi-1.4,appRelease=2.70,model=X,release=14,device=x,display=x,board=x,brand=x\n\
         MAC,SSID,AuthMode,FirstSeen,Channel,RSSI,CurrentLatitude,CurrentLongitude,AltitudeMeters,AccuracyMeters,Type\n\
         02:00:00:00:00:01,#lab,[WPA2-PSK-CCMP][ESS],2025-03-01 10:00:00,6,-70,48.1,11.5,520.5,4,WIFI\n\
         02:00:00:00:00:02,,[ESS],2025-03-01 10:00:02,6,-80,48.1,11.5,520.0,4,WIFI\n",
            "                            SSID BSSID             RSSI CHANNEL HT CC SECURITY (auth/unicast/group)\n\
         \x20               Reading room two 02:00:00:00:00:01 -70  6       Y  DE NONE\n\
         \x20                            lab 02:00:00:00:00:02 -80  36,+1   Y  -- WPA2(PSK/AES/AES)\n",
        ],
    );
}

#[test]
fn a_g_nettrack_log_needs_its_column() {
    let text = "Timestamp,Longitude,Latitude,Speed,Operatorname,CellID,NetworkMode,RSRP,RSRQ,SNR,CQI,RSSI,DL_bitrate,State,NRxRSRP,NRxRSRQ\n\
                2025.03.01_10.00.00,11.5,48.1,3,A,2,LTE,-61,-9,12.0,9,-50,800,D,-70.0,-14.0\n\
                2025.03.01_10.00.01,11.5,48.1,3,A,2,LTE,-62,-9,-,-,-,0,I,-,-\n\
                2025.03.01_10.00.02,11.5,48.1,3,A,2,LTE,-60,-8,11.0,9,-49,750,D,-80.0,-15.0\n";
    let columns = Some(vec![(Role::Power, Choice::Heading("NRxRSRP".into()))]);
    assert_settled(text, "could both be power", Options { columns, ..Options::default() });
}

#[test]
fn tower_collector_marks_the_serving_cell() {
    let text = "mcc,mnc,lac,cell_id,psc,asu,dbm,ta,lat,lon,measured_at,net_type,neighboring,device\n\
                1,1,10,7001,,40,-55,,48.1,11.5,\"2025-03-01T10:00:00.000Z\",LTE,false,\"X\"\n\
                1,1,10,7002,,30,-70,,48.1,11.5,\"2025-03-01T10:00:00.000Z\",LTE,true,\"X\"\n\
                1,1,10,7009,,20,-80,,48.1,11.5,\"2025-03-01T10:00:00.000Z\",LTE,true,\"X\"\n";
    assert_settled(text, "skipLines: [2]", Options { skip_lines: vec![2], ..Options::default() });
}

#[test]
fn airodump_has_no_unit_and_a_second_table() {
    let text = "\r\nBSSID, First time seen, channel, Speed, Privacy, Power, # beacons, LAN IP, ESSID, Key\r\n\
                02:00:00:00:00:01, 2025-03-01 10:00:00,  6,  54, WPA2, -70,       12,   0.  0.  0.  0, lab, \r\n\
                02:00:00:00:00:02, 2025-03-01 10:00:01,  6, 130, OPN , -80,        3,   0.  0.  0.  0, , \r\n\r\n\
                Station MAC, First time seen, Power, # packets, BSSID, Probed ESSIDs\r\n\
                02:00:00:00:01:01, 2025-03-01 10:00:02, -60,        5, (not associated) ,\r\n";
    let in_dbm = Options { unit: Some(Unit::Dbm), ..Options::default() };
    let second = parse(text.as_bytes(), in_dbm.clone()).unwrap_err();
    assert!(
        second.reason().contains("second table; mend it, leave it out with skipLines: [6, 7]"),
        "{second}"
    );
    assert_settled(text, "option unit", Options { skip_lines: vec![6, 7], ..in_dbm });
}
