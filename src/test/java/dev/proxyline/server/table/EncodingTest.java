package dev.proxyline.server.table;

import static dev.proxyline.server.table.Imports.read;
import static dev.proxyline.server.table.Imports.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingTest {

    private static byte[] table(String names, String charset) {
        return ("n,x\n" + names.replace(";", ",1\n") + ",1\n").getBytes(Charset.forName(charset));
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1252,Grüne;Sinn Féin;Österreichische Volkspartei;Fianna Fáil",
        "windows-1252,Vänsterpartiet;Høyre;Rødt;Liège;Sjálfstæðisflokkurinn;Þjóðvaki;Alþýðuflokkurinn",
        "windows-1252,Español;Unión;Coligação Democrática Unitária;L’Écologie – Les Verts;Hämäläinen",
        "windows-1252,Nýtt afl",
        "windows-1252,km³;Tromsø;Næstved",
        "windows-1250,Łukasz;Kaczyński",
        "windows-1250,Gdańsk;Kővár",
        "ISO-8859-2,Babiš;Łódź;Kaczyński",
        "windows-1257,Rīga;Liepāja;Klaipėda;Panevėžys",
        "IBM850,Liège;Tromsø",
        "windows-1250,Wałęsa;Babiš",
        "windows-1252,Føroya Fólkaflokkur;Sjálvstýri",
        "windows-1250,Občanská demokratická strana;Česká pirátská strana;Starostové a nezávislí",
        "windows-1250,Přísaha",
        "windows-1250,Prawo i Sprawiedliwość;Wolność;Lewica Razem",
        "windows-1250,Wałęsa;Kaczyński",
        "windows-1250,Magyar Szocialista Párt;Független Kisgazdapárt;Együtt a jövőért",
        "windows-1250,Kereszténydemokrata Néppárt;Jövő",
        "windows-1254,Adalet ve Kalkınma Partisi;İyi Parti;Yeşil Sol",
        "windows-1256,حركة النهضة;قلب تونس;التيار الديمقراطي",
        "windows-31j,自由民主党;公明党;日本共産党",
        "ISO-8859-2,Prawo i Sprawiedliwość;Solidarność;Wolność i Niepodległość",
        "windows-1254,Adalet ve Kalkınma Partisi;Türkiye İşçi Partisi;İyi Parti;Yeşil Sol",
        "windows-1257,Tėvynės sąjunga;Lietuvos valstiečių ir žaliųjų sąjunga",
        "IBM850,Grüne;Sinn Féin;Österreich;Vänsterpartiet",
        "windows-1251,Единая Россия;Яблоко;Справедливая Россия;ЛДПР",
        "windows-1251,Слуга народу;Європейська солідарність;Батьківщина",
        "KOI8-R,Единая Россия;Яблоко;Справедливая Россия",
        "IBM866,Единая Россия;Яблоко;Справедливая Россия",
        "windows-1253,Νέα Δημοκρατία;Συνασπισμός Ριζοσπαστικής Αριστεράς;Ελληνική Λύση",
        "windows-1255,הליכוד;יש עתיד;מפלגת העבודה;ישראל ביתנו",
        "windows-1256,حزب الحرية والعدالة;حزب الوفد;حركة النهضة",
        "x-windows-874,พรรคเพื่อไทย;พรรคก้าวไกล;พรรคประชาธิปัตย์",
        "windows-31j,自由民主党;立憲民主党;日本維新の会;公明党;れいわ新選組;NHK党",
        "EUC-JP,自由民主党;立憲民主党;日本維新の会;公明党;れいわ新選組",
        "x-windows-949,더불어민주당;국민의힘;정의당;기본소득당",
        "GB18030,中国共产党;中国民主同盟;九三学社;中国农工民主党",
        "x-windows-950,民主進步黨;中國國民黨;台灣民眾黨;時代力量"
    })
    void detectsACodePageAndSaysSo(String charset, String names) {
        ImportedTable table = read(table(names, charset), "name=n");
        assertThat(table.names()).containsExactly(names.split(";"));
        assertThat(table.notices())
                .singleElement()
                .extracting(Notice::message)
                .asString()
                .contains("not UTF-8", "encoding");
    }

    @ParameterizedTest
    @CsvSource({
        "cp932,windows-31j,①桧",
        "CP949,ms949,똠방",
        "cp936,GBK,镕",
        "cp950,ms950,碁",
        "utf-16,UTF-16LE,é",
        "utf-16be,UTF-16BE,é",
        "utf_16_le,UTF-16LE,é",
        "UCS-2LE,UTF-16LE,é",
        "utf-32,UTF-32LE,é",
        "utf-8-sig,UTF-8,é",
        "UTF-8-BOM,UTF-8,é",
        "latin_1,ISO-8859-1,é",
        "latin-2,ISO-8859-2,ř",
        "mac_roman,x-MacRoman,é",
        "koi8_r,KOI8-R,я",
        "euc_kr,EUC-KR,당"
    })
    void takesTheNamesOfRAndPython(String name, String charset, String text) {
        assertThat(read(table(text, charset), "name=n", "encoding=" + name).names())
                .containsExactly(text);
    }

    @Test
    void textThatDoesNotFitItsEncodingIsRefused() {
        assertThat(refusal(table("Féin", "ISO-8859-1"), "encoding=utf-8")).hasMessageContaining("not valid UTF-8");
        assertThat(refusal("1", "encoding=runes")).hasMessageContaining("not a known encoding");
    }

    @Test
    void anAccentFarDownTheFileCounts() {
        String file = "n,x,note\n" + ("a,1," + "-".repeat(200) + "\n").repeat(150) + "Féin,2,\n";
        assertThat(read(file, "name=n", "accept=repeated-names").names()).endsWith("Féin");
    }

    /** A word or two is too little for the detector, which takes each of these for another code page. */
    @ParameterizedTest
    @CsvSource({
        "windows-1252,François Petit",
        "windows-1252,£m;Liège;Genève",
        "windows-1252,£bn;Muñoz",
        "windows-1252,£million;Müller",
        "windows-1252,Score¹;Liège",
        "windows-1252,±se;µg;¥m;Forlì",
        "ISO-8859-2,Piątek",
        "windows-1250,Plzeň;Braşov;Piątek",
        "windows-1252,Zoë;België;Citroën;Ö;ÖVP;FPÖ;GRÜNE;N° 1;© Insee",
        "windows-1252,Põllumeeste Kogu;Eleições;Camões;Võ;Grüne;Fáil",
        "x-MacRoman,Grüne;Sinn Féin",
        "windows-1251,Яблоко"
    })
    void aTinyTableIsReadInTheEncodingThatIsNamed(String charset, String names) {
        assertThat(read(table(names, charset), "name=n", "encoding=" + charset).names())
                .containsExactly(names.split(";"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"José Müller", "Zoë Hart", "Søren Lund", "Ana Muñoz", "João Conceição"})
    void oneAccentedNameInAFormIsEnough(String name) {
        String form = "Name,Dues should rise\n" + "Pat Smith,1\n".repeat(20) + name + ",2\n";
        assertThat(read(form.getBytes(Charset.forName("windows-1252")), "name=Name", "accept=repeated-names")
                        .names())
                .endsWith(name);
    }
}
