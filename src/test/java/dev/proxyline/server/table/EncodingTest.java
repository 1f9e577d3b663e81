package dev.proxyline.server.table;

import static dev.proxyline.server.table.Imports.read;
import static dev.proxyline.server.table.Imports.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
        "windows-1252,£m;Liège;Genève",
        "windows-1252,£bn;Muñoz",
        "windows-1252,£million;Müller",
        "windows-1252,km³;Tromsø;Næstved",
        "windows-1252,Score¹;Liège",
        "windows-1252,±se;µg;¥m;Forlì",
        "ISO-8859-2,Piątek",
        "windows-1250,Łukasz;Kaczyński",
        "windows-1250,Gdańsk;Kővár",
        "windows-1250,Plzeň;Braşov;Piątek",
        "ISO-8859-2,Babiš;Łódź;Kaczyński",
        "windows-1257,Rīga;Liepāja;Klaipėda;Panevėžys",
        "IBM850,Liège;Tromsø",
        "windows-1250,Wałęsa;Babiš",
        "windows-1252,Føroya Fólkaflokkur;Sjálvstýri",
        "windows-1252,Zoë;België;Citroën;Ö;ÖVP;FPÖ;GRÜNE;N° 1;© Insee",
        "windows-1250,Občanská demokratická strana;Česká pirátská strana;Starostové a nezávislí",
        "windows-1250,Přísaha",
        "windows-1250,Prawo i Sprawiedliwość;Wolność;Lewica Razem",
        "windows-1250,Wałęsa;Kaczyński",
        "windows-1250,Magyar Szocialista Párt;Független Kisgazdapárt;Együtt a jövőért",
        "windows-1250,Kereszténydemokrata Néppárt;Jövő",
        "windows-1254,Adalet ve Kalkınma Partisi;İyi Parti;Yeşil Sol",
        "windows-1252,Põllumeeste Kogu;Eleições;Camões;Võ;Grüne;Fáil",
        "windows-1256,حركة النهضة;قلب تونس;التيار الديمقراطي",
        "windows-31j,自由民主党;公明党;日本共産党",
        "ISO-8859-2,Prawo i Sprawiedliwość;Solidarność;Wolność i Niepodległość",
        "windows-1254,Adalet ve Kalkınma Partisi;Türkiye İşçi Partisi;İyi Parti;Yeşil Sol",
        "windows-1257,Tėvynės sąjunga;Lietuvos valstiečių ir žaliųjų sąjunga",
        "x-MacRoman,Grüne;Sinn Féin",
        "IBM850,Grüne;Sinn Féin;Österreich;Vänsterpartiet",
        "windows-1251,Яблоко",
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
    void detectsACodePageAndSaysWhich(String charset, String names) {
        ImportedTable table = read(table(names, charset), "name=n");
        assertThat(table.names()).containsExactly(names.split(";"));
        assertThat(table.notices())
                .singleElement()
                .extracting(Notice::message)
                .asString()
                .contains(charset, "encoding");
    }

    @ParameterizedTest
    @CsvSource({
        "cp932,windows-31j,①桧",
        "CP949,ms949,똠방",
        "cp936,GBK,镕",
        "cp950,ms950,碁",
        "utf-16,UTF-16LE,é",
        "utf-16,UTF-16BE,é",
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

    @ParameterizedTest
    @CsvSource({
        "windows-1252,£amount,Muñoz",
        "windows-1252,£each,Smith",
        "windows-1252,¥en,Tromsø",
        "windows-1252,Score³,Liège",
        "windows-1252,Temp°C,Genève",
        "windows-1252,mean±sd,Muñoz",
        "windows-1252,cost£k,Liège",
        "windows-1250,Udział,Kaczyński",
        "windows-1251,Голоса,Smith"
    })
    void aHeaderAloneIsWeakEvidence(String charset, String heading, String name) {
        byte[] file = ("n,x," + heading + "\n" + name + ",1,\n").getBytes(Charset.forName(charset));
        assertThat(read(file).columns()).endsWith(heading);
        assertThat(read(file, "name=n").names()).containsExactly(name);
    }

    @Test
    void textThatNoPageExplainsIsRefusedIfItIsPassedOn() {
        byte[] mixed = table("GrÃ¼ne;FÃ©in;Ã\u0096VP;Féin", "ISO-8859-1");
        assertThat(refusal(mixed, "name=n").reason().parameter()).isEqualTo("encoding");
        assertThat(read(mixed).positions()).hasSize(4);
        assertThat(refusal(mixed, "encoding=utf-8")).hasMessageContaining("not valid UTF-8");
        assertThat(refusal("1", "encoding=runes")).hasMessageContaining("not a known encoding");
    }

    @Test
    void utf8UnderAnotherNameIsPointedOut() {
        assertThat(read(table("Grüne", "UTF-8"), "encoding=cp1252").notices())
                .singleElement()
                .extracting(Notice::message)
                .asString()
                .contains("encoding=utf-8");
        assertThat(read(table("Green", "UTF-8"), "encoding=cp1252").notices()).isEmpty();
        assertThat(refusal(table("½Ö¿¸¶§¾©½Ö¿¸;F¨¦in", "ISO-8859-1"), "name=n")
                        .reason()
                        .parameter())
                .isEqualTo("encoding");
    }
}
